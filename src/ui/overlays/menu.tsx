import { useId, useRef, useState, type ReactNode, type ToggleEvent } from 'react';
import { Button, type ButtonProps } from '../controls/button.tsx';
import { placeBeside } from './popover.ts';

/** A button that opens a small sheet of further controls beside it. `text` is the button's own. */
export function Menu({ text, children, ...button }: ButtonProps & { text?: ReactNode }) {
  const id = useId();
  const anchor = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);

  function place({ currentTarget, newState }: ToggleEvent<HTMLDivElement>): void {
    setOpen(newState === 'open');
    placeBeside(currentTarget, anchor.current);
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
