import { formatNumber } from '../../core/base/format.ts';
import type { Trail } from '../../core/studies/stability/run-stability.ts';
import { BAD } from '../../ui/theme/colours.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { RunKey, runName } from '../../panel-kit/run-labels.tsx';
import { pointsPastLimit } from './caption.ts';
import type { RunRegion } from './subjects.ts';

function limitText(h: number): string {
  if (Number.isNaN(h)) return 'unknown';
  if (h === Infinity) return 'no limit';
  return h === 0 ? 'none stable' : formatNumber(h);
}

function Warning({ subject, trail }: { subject: RunRegion; trail?: Trail }) {
  const here = pointsPastLimit(subject).length > 0;
  if (!here && !trail?.exceeded) return null;
  return <p style={{ color: BAD }}>{here ? 'This step is' : 'Some steps are'} past the limit.</p>;
}

interface StepLimitsProps {
  subjects: RunRegion[];
  /** One for each subject, once it has been worked out. */
  trails: (Trail | undefined)[];
}

/** The largest stable step of each run, at the cursor and over the whole run. */
export function StepLimits({ subjects, trails }: StepLimitsProps) {
  const runs = subjects.map(({ run }) => run);
  const limits = subjects.map(({ limit }) => limit());
  const nothingDecays =
    subjects.some(({ spectrum }) => spectrum.length > 0) &&
    subjects.every(
      ({ spectrum }, i) =>
        spectrum.every(({ re, im }) => re > 0 || (re === 0 && im === 0)) && !Number.isFinite(limits[i]),
    );
  return (
    <aside className="run-notes" data-shrinks aria-label="Largest stable step" tabIndex={0}>
      <b>
        Largest stable <Tex>h</Tex>
      </b>
      {subjects.map(({ run }, i) => (
        <div key={run.index} data-run={run.index}>
          <RunKey run={run}>{runName(run, runs)}</RunKey>
          <dl>
            <dt>this step</dt>
            <dd>{limitText(limits[i])}</dd>
            <dt>{trails[i]?.thinned ? 'run, sampled' : 'whole run'}</dt>
            <dd>{trails[i] ? limitText(trails[i].limit) : '…'}</dd>
          </dl>
          <Warning subject={subjects[i]} trail={trails[i]} />
        </div>
      ))}
      {nothingDecays && <p>Nothing decays at this step, so stability sets no limit.</p>}
    </aside>
  );
}
