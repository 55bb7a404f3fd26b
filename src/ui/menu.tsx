import { useId, useRef, useState, type ReactNode, type ToggleEvent } from 'react';
import { Button, type ButtonProps } from './button.tsx';

const GAP = 6;

/** A button that opens a small sheet of further controls beside it. `text` is the button's own. */
export function Menu({ text, children, ...button }: ButtonProps & { text?: ReactNode }) {
  const id = useId();
  const anchor = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);

  function place({ currentTarget: { style }, newState }: ToggleEvent<HTMLDivElement>): void {
    setOpen(newState === 'open');
    const box = anchor.current?.getBoundingClientRect();
    if (!box) return;
    const [below, onLeft] = [box.bottom < 0.6 * innerHeight, box.left < innerWidth / 2];
    style.top = below ? `${box.bottom + GAP}px` : 'auto';
    style.bottom = below ? 'auto' : `${innerHeight - box.top + GAP}px`;
    style.left = onLeft ? `${box.left}px` : 'auto';
    style.right = onLeft ? 'auto' : `${Math.max(GAP, innerWidth - box.right)}px`;
    style.maxWidth = `${(onLeft ? innerWidth - box.left : box.right) - GAP}px`;
  }

  return (
    <>
      <Button {...button} ref={anchor} popoverTarget={id}>
        {text}
      </Button>
      <div id={id} className="popover" popover="auto" onBeforeToggle={place}>
        {open && children}
      </div>
    </>
  );
}
