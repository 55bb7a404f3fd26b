import { useLayoutEffect, useState } from 'react';

const SMALLEST = 0.7;
const SHRINK_STEP = 0.05;

const overflows = (part: HTMLElement) =>
  part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1;

/**
 * Makes a cell's parts that are marked `data-shrinks` smaller until they fit. They grow again only with the cell, so
 * text does not jump from frame to frame.
 */
export function useShrinkToFit(wanted: boolean): (cell: HTMLElement | null) => void {
  const [cell, setCell] = useState<HTMLElement | null>(null);
  useLayoutEffect(() => {
    if (!cell || !wanted) return undefined;
    const parts = () => cell.querySelectorAll<HTMLElement>('[data-shrinks]');
    const restore = () => parts().forEach((part) => part.style.removeProperty('zoom'));
    function shrink(): void {
      for (const part of parts()) {
        for (let zoom = Number(part.style.zoom || 1); zoom > SMALLEST && overflows(part);) {
          zoom -= SHRINK_STEP;
          part.style.zoom = zoom.toFixed(2);
        }
      }
    }
    function refit(): void {
      restore();
      shrink();
    }
    const resizes = new ResizeObserver(refit);
    const changes = new MutationObserver(shrink);
    resizes.observe(cell);
    changes.observe(cell, { subtree: true, childList: true, characterData: true });
    // Text that was measured in a fallback font may fit after all.
    document.fonts.addEventListener('loadingdone', refit);
    return () => {
      document.fonts.removeEventListener('loadingdone', refit);
      resizes.disconnect();
      changes.disconnect();
      restore();
    };
  }, [cell, wanted]);
  return setCell;
}
