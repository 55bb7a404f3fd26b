import { useId, useRef, useState, type ReactNode } from 'react';
import { placeBeside } from './popover.ts';

/** A word that opens its definition. */
export function Term({ definition, children }: { definition: ReactNode; children: ReactNode }) {
  const id = useId();
  const anchor = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  return (
    <>
      <span className="term-joint">
        <button ref={anchor} type="button" className="term" popoverTarget={id}>
          {children}
        </button>
      </span>
      <span
        id={id}
        className="popover definition"
        popover="auto"
        role="note"
        onBeforeToggle={({ currentTarget, newState }) => {
          setOpen(newState === 'open');
          placeBeside(currentTarget, anchor.current);
        }}
      >
        {open && <span>{definition}</span>}
      </span>
    </>
  );
}
