import type { ReactNode } from 'react';
import { usePopover } from './popover.ts';

/** A word that opens its definition. */
export function Term({ definition, children }: { definition: ReactNode; children: ReactNode }) {
  const { isOpen, opener, sheet } = usePopover();
  return (
    <>
      <span className="term-joint">
        <button type="button" className="term" {...opener}>
          {children}
        </button>
      </span>
      <span className="popover definition" role="note" {...sheet}>
        {isOpen && <span>{definition}</span>}
      </span>
    </>
  );
}
