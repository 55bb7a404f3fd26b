import { useEffect, useState, type ReactNode } from 'react';
import { isDragging } from '../state/scene/dragging.ts';
import { inSpareTime } from '../state/clock/spare-time.ts';

/** For text, which is slow to lay out. In a drag it follows when there is time, so that the curves need not wait. */
export function AfterPicture({ children }: { children: ReactNode }) {
  const [shown, show] = useState(children);
  if (shown !== children && !isDragging()) show(children);
  useEffect(() => (shown === children ? undefined : inSpareTime(() => show(children))), [shown, children]);
  return shown;
}
