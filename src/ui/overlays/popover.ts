import { useId, useRef, useState, type ToggleEvent } from 'react';

const GAP = 6;

/** Puts a popover next to its button, on the sides where there is more room. */
function placeBeside({ style }: HTMLElement, anchor: HTMLElement | null): void {
  const box = anchor?.getBoundingClientRect();
  if (!box) return;
  const [below, onLeft] = [box.bottom < 0.6 * innerHeight, box.left < innerWidth / 2];
  style.top = below ? `${box.bottom + GAP}px` : 'auto';
  style.bottom = below ? 'auto' : `${innerHeight - box.top + GAP}px`;
  style.left = onLeft ? `${box.left}px` : 'auto';
  style.right = onLeft ? 'auto' : `${Math.max(GAP, innerWidth - box.right)}px`;
  style.maxWidth = `${(onLeft ? innerWidth - box.left : box.right) - GAP}px`;
  style.maxHeight = `${(below ? innerHeight - box.bottom : box.top) - 2 * GAP}px`;
}

/** The attributes of a button and of the popover that it opens, and whether that is open. */
export function usePopover() {
  const id = useId();
  const ref = useRef<HTMLButtonElement>(null);
  const [isOpen, setOpen] = useState(false);
  function onBeforeToggle({ currentTarget, newState }: ToggleEvent<HTMLElement>): void {
    setOpen(newState === 'open');
    placeBeside(currentTarget, ref.current);
  }
  return {
    isOpen,
    opener: { ref, popoverTarget: id },
    sheet: { id, popover: 'auto' as const, onBeforeToggle },
  };
}
