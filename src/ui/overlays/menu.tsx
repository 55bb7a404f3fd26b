import type { ReactNode } from 'react';
import { Button, type ButtonProps } from '../controls/button.tsx';
import { usePopover } from './popover.ts';

/** A button that opens a small sheet of further controls beside it. `text` is the button's own. */
export function Menu({ text, children, ...button }: ButtonProps & { text?: ReactNode }) {
  const { isOpen, opener, sheet } = usePopover();
  return (
    <>
      <Button {...button} {...opener}>
        {text}
      </Button>
      <div className="popover" {...sheet}>
        {isOpen && children}
      </div>
    </>
  );
}
