import { useId, useRef, type ReactNode } from 'react';
import { placeBeside } from './popover.ts';

/** A word that opens its definition. */
export function Term({ definition, children }: { definition: ReactNode; children: ReactNode }) {
  const id = useId();
  const anchor = useRef<HTMLButtonElement>(null);
  return (
    <>
      <button ref={anchor} type="button" className="term" popoverTarget={id}>
        {children}
      </button>
      <span
        id={id}
        className="popover definition"
        popover="auto"
        role="note"
        onBeforeToggle={({ currentTarget }) => placeBeside(currentTarget, anchor.current)}
      >
        <span>{definition}</span>
      </span>
    </>
  );
}
