import { useDeferredValue, type ReactNode } from 'react';
import { isDragging } from '../state/dragging.ts';

/** For text, which is slow to lay out. In a drag it follows a frame behind, so that the curves need not wait for it. */
export function AfterPicture({ children }: { children: ReactNode }) {
  const earlier = useDeferredValue(children);
  return isDragging() ? earlier : children;
}
