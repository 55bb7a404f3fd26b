import { useDeferredValue, type ReactNode } from 'react';
import { isDragging } from '../state/scene/dragging.ts';

/** For text, which is slow to lay out. In a drag it follows when there is time, so that the curves need not wait. */
export function AfterPicture({ children }: { children: ReactNode }) {
  const deferred = useDeferredValue(children);
  return isDragging() ? deferred : children;
}
