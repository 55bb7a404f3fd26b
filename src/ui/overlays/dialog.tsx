import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { Button, classes } from '../controls/button.tsx';

interface DialogProps {
  title: string;
  className?: string;
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. The element with `data-first` gets the focus. */
export function Dialog({ title, className, onClose, children }: DialogProps) {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-first]')?.focus();
    // Closing it, rather than just removing it, gives the focus back to the control that opened it.
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className={classes('dialog', className)}
      aria-labelledby={titleId}
      onCancel={onClose}
      onPointerDown={(event) => event.target === event.currentTarget && onClose()}
    >
      <div className="dialog-head">
        <h2 id={titleId}>{title}</h2>
        <Button icon="close" label="Close" look="quiet" onClick={onClose} />
      </div>
      {children}
    </dialog>
  );
}
