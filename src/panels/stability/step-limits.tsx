import { formatNumber } from '../../core/base/format.ts';
import { limitingModes } from '../../core/stability/largest-step.ts';
import type { Trail } from '../../core/studies/run-stability.ts';
import { Tex } from '../../ui/tex.tsx';
import { RunKey, runName } from '../shared/run-labels.tsx';
import type { Subject } from './subjects.ts';

function limitText(h: number): string {
  if (Number.isNaN(h)) return 'unknown';
  if (h === Infinity) return 'no limit';
  return h === 0 ? 'none stable' : formatNumber(h);
}

interface StepLimitsProps {
  subjects: Subject[];
  /** One for each subject, once it has been worked out. */
  trails: (Trail | undefined)[];
}

/** The largest stable step of each run, at the cursor and over the whole run. */
export function StepLimits({ subjects, trails }: StepLimitsProps) {
  const runs = subjects.map(({ run }) => run);
  const nothingDecays =
    subjects.some(({ spectrum }) => spectrum.length > 0) &&
    subjects.every(({ spectrum }) => limitingModes(spectrum).length === 0);
  return (
    <aside className="run-notes" aria-label="Largest stable step" tabIndex={0}>
      <b>
        Largest stable <Tex>h</Tex>
      </b>
      {subjects.map(({ run, limit }, i) => (
        <div key={run.index} data-run={run.index}>
          <RunKey run={run}>{runName(run, runs)}</RunKey>
          <dl>
            <dt>this step</dt>
            <dd>{limitText(limit())}</dd>
            <dt>{trails[i]?.thinned ? 'run, sampled' : 'whole run'}</dt>
            <dd>{trails[i] ? limitText(trails[i].limit) : '…'}</dd>
          </dl>
        </div>
      ))}
      {nothingDecays && <p>Nothing decays at this step, so stability sets no limit.</p>}
    </aside>
  );
}
