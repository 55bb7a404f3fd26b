import { plural } from '../../core/base/format.ts';
import { runName } from '../../panel-kit/run-labels.tsx';
import { useRuns } from '../../state/runs/runs.ts';
import { useProblem } from '../../state/scene/problem.ts';
import { useMode } from '../../state/scene/display.ts';
import { notify, useNotice } from '../../state/scene/notice.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Menu } from '../../ui/overlays/menu.tsx';
import './notice.css';

const LINES_SHOWN = 3;

const Lines = ({ lines }: { lines: string[] }) => (
  <div className="notice-lines">
    {lines.map((line) => (
      <p key={line}>{line}</p>
    ))}
  </div>
);

/** What went wrong with a link or a file, above the panels. A slide shows only errors here. */
export function Notice() {
  const { error, warnings } = useNotice();
  const inLab = useMode() === 'lab';
  const lines = [...(error ? [error] : []), ...(inLab ? warnings : [])];
  if (lines.length === 0) return null;
  return (
    <div className="notice" role="alert" data-error={error !== undefined}>
      <div>
        <Lines lines={lines.slice(0, LINES_SHOWN)} />
        {lines.length > LINES_SHOWN && (
          <details>
            <summary>{lines.length - LINES_SHOWN} more</summary>
            <Lines lines={lines.slice(LINES_SHOWN)} />
          </details>
        )}
      </div>
      <Button icon="close" label="Dismiss" look="quiet" small onClick={() => notify(undefined)} />
    </div>
  );
}

/** On a slide the warnings are for its author and not for the audience, so they wait behind a small button. */
export function FoldedWarnings() {
  const runs = useRuns();
  const ofRuns = runs
    .filter(({ summary }) => summary.doubtful)
    .map((run) => `${runName(run, runs)}: ${run.summary.message}`);
  const warnings = [
    ...new Set([...useNotice().warnings, ...(useProblem()?.problem.warnings ?? []), ...ofRuns]),
  ];
  if (warnings.length === 0) return null;
  return (
    <Menu icon="warning" label={plural(warnings.length, 'warning')} look="quiet" small>
      <Lines lines={warnings} />
    </Menu>
  );
}
