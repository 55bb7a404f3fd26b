import { formatNumber, plural } from '../../core/base/format.ts';
import type { Run } from '../../scene/schema.ts';
import { useRuns, type RunView } from '../../state/runs/runs.ts';
import { resumeStudies } from '../../state/studies/study-store.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Menu } from '../../ui/overlays/menu.tsx';
import { RunKey, runName } from '../run-labels.tsx';
import type { Sweep } from './use-sweeps.ts';
import './sweep.css';

/** What a panel has to say of one run: a few words beside its name, and the reasons for its gaps. */
export interface RunNote {
  run: RunView;
  text?: string;
  gaps: string[];
}

export function settingText({ steps, h, rtol, atol }: Run): string {
  if (typeof steps === 'number') return plural(steps, 'step');
  return typeof h === 'number' ? `h = ${formatNumber(h)}` : `tolerance ${formatNumber(Number(rtol || atol))}`;
}

export const gapsOf = ({ rungs }: Sweep): string[] =>
  rungs.flatMap(({ input, reading }) =>
    reading.kind === 'gap' ? [`${settingText(input.run)}: ${reading.reason}`] : [],
  );

/** What the caption must add if the largest error covers only part of the interval. */
export function doubtOf(sweeps: Sweep[]): string {
  const doubt = sweeps.flatMap(({ rungs }) => rungs).find(({ point }) => point?.doubt)?.point?.doubt;
  return doubt ? ` ${doubt} No error is measured beyond that.` : '';
}

/** The key under a plot of the Compare view. */
export function SweepNotes({ notes, cancelled }: { notes: RunNote[]; cancelled: boolean }) {
  const runs = useRuns();
  const gaps = notes.flatMap(({ run, gaps: reasons }) => reasons.map((reason) => ({ run, reason })));
  return (
    <div className="sweep-notes">
      {notes.map(({ run, text }) => (
        <RunKey key={run.index} run={run}>
          {runName(run, runs)}
          {text && <span className="muted"> {text}</span>}
        </RunKey>
      ))}
      {gaps.length > 0 && (
        <Menu small look="quiet" text={`${plural(gaps.length, 'gap')}: why?`}>
          <div className="sweep-gaps">
            {gaps.map(({ run, reason }, i) => (
              <RunKey key={i} run={run}>
                {reason}
              </RunKey>
            ))}
          </div>
        </Menu>
      )}
      {cancelled && (
        <Button small onClick={resumeStudies}>
          Cancelled. Carry on
        </Button>
      )}
    </div>
  );
}
