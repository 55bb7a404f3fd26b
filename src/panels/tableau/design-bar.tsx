import { formatNumber, plural } from '../../core/base/format.ts';
import { entryKey, entryName, type Entry } from '../../core/methods/runge-kutta/entries/entries.ts';
import { HOLD_LIMITS } from '../../core/methods/runge-kutta/design/hold-order.ts';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import type { JobReport } from '../../worker/jobs.ts';
import { Check } from '../../ui/controls/choices.tsx';
import { Term } from '../../ui/overlays/term.tsx';
import { EntrySlider } from './entry-slider.tsx';
import type { Scrub } from './use-scrub.ts';

/** Why the order of a method cannot be held, if it cannot. */
export function whyNotHeld(method: RungeKutta): string | undefined {
  // The order of a large method is not asked for, since the page would have to work it out.
  if (method.stages <= HOLD_LIMITS.stages && method.order <= HOLD_LIMITS.order)
    return method.order === 0 ? 'There is no order to hold until the weights sum to 1.' : undefined;
  return `The order can be held only up to order ${HOLD_LIMITS.order} and ${HOLD_LIMITS.stages} stages.`;
}

function whyStill(
  entry: Entry,
  locked: string[],
  freedom: JobReport<'tradeOff'>['freedom'],
): string | undefined {
  if (!freedom) return undefined;
  const key = entryKey(entry);
  if (freedom.movableAlone.includes(key) && !freedom.movable.includes(key)) {
    return `Moving ${entryName(entry)} keeps the order of b, but not that of b̂.`;
  }
  if (freedom.degrees === 0)
    return `No freedom is left: ${locked.length > 0 ? 'unlock an entry' : 'add a stage'}.`;
  if (locked.includes(key)) return `${entryName(entry)} is locked.`;
  if (freedom.movable.includes(key)) return undefined;
  const causes = locked.length > 0 ? 'order, the shape and the locks' : 'order and the shape';
  return `${entryName(entry)} cannot move: the ${causes} fix it.`;
}

interface DesignBarProps {
  method: RungeKutta;
  entry: Entry;
  scrub: Scrub;
  tradeOff?: JobReport<'tradeOff'>;
  hold: boolean;
  onHold: (hold: boolean) => void;
  locked: string[];
  onLock: (locked: string[]) => void;
}

/** The slider for the selected entry, what is held as it moves, and what is gained and lost. */
export function DesignBar({ method, entry, scrub, tradeOff, hold, onHold, locked, onLock }: DesignBarProps) {
  const key = entryKey(entry);
  const isLocked = locked.includes(key);
  const freedom = hold ? tradeOff?.freedom : undefined;
  const remark = hold && (whyNotHeld(method) ?? whyStill(entry, locked, freedom) ?? scrub.notice);
  return (
    <div className="design-bar" data-large-only>
      <div className="design-controls" data-no-export>
        <EntrySlider
          key={key}
          entry={entry}
          value={scrub.valueOf(method, entry)}
          disabled={hold && isLocked}
          scrub={scrub}
        />
        {hold && (
          <Check
            checked={isLocked}
            help="Keep this entry as it is while others move"
            onChange={(lock) => onLock(lock ? [...locked, key] : locked.filter((other) => other !== key))}
          >
            Lock
          </Check>
        )}
        <Check
          checked={hold}
          help="Move the unlocked entries as little as will keep the order"
          onChange={onHold}
        >
          Hold the order
        </Check>
      </div>
      <p className="trade-off">
        <span>
          <Term definition="The size of the leading error terms. Smaller is more accurate.">Error norm</Term>{' '}
          <b>{tradeOff ? formatNumber(tradeOff.errorNorm) : '…'}</b>
        </span>
        <span>
          <Term definition="How far the region of stability reaches along the negative real axis.">
            Real interval
          </Term>{' '}
          <b>{tradeOff ? formatNumber(tradeOff.realInterval) : '…'}</b>
        </span>
        {freedom && <b>{plural(freedom.degrees, 'degree')} of freedom</b>}
      </p>
      {hold && (
        <p className="remark" role="status">
          {remark}
        </p>
      )}
    </div>
  );
}
