import { formatCount, formatNumber } from '../../core/base/format.ts';
import {
  useHoverAt,
  showAttempt,
  useHoverTime,
  usePosition,
  type Position,
} from '../../state/runs/cursor.ts';
import { useTruthOf } from '../../state/studies/truth.ts';
import { Button, classes } from '../../ui/controls/button.tsx';
import { HeaderTex } from '../../ui/maths/header-tex.tsx';
import { useSize } from '../../ui/use-size.ts';
import { measurableError } from '../../core/studies/error/measurable.ts';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { RunSelect } from '../../panel-kit/run-labels.tsx';
import { rowAcross } from '../../panel-kit/trace-series.ts';
import './steps.css';

/** In em, as steps.css has it. */
const ROW_HEIGHT = 1.9;
const DIGITS = { scalar: 9, system: 5 };

const cell = (value: number, digits: number) => (Number.isNaN(value) ? '–' : formatNumber(value, digits));

/** The page of attempts that holds the cursor. */
function StepsTable({ position: { run, row: current } }: { position: Position }) {
  const hoverAt = useHoverAt();
  const { trace, problem } = run;
  const { truth } = useTruthOf(run);
  const hover = useHoverTime();
  const [ref, { height, em }] = useSize();
  const perPage = Math.max(3, Math.floor(height / (ROW_HEIGHT * em)) - 1 || 0);
  const first = current - ((current - 1) % perPage);
  const rows = Array.from({ length: Math.min(perPage, trace.rows - first) }, (_, i) => first + i);
  const hovered = hover === undefined ? undefined : rowAcross(trace, hover);
  const estimates = run.plan.accuracy.kind === 'tolerance';
  const errorAt = (row: number) =>
    truth && trace.accepted(row) ? measurableError(problem, truth, trace.t(row), trace.vector(row)) : NaN;

  return (
    <>
      <div ref={ref} className="steps-table figures" onPointerLeave={() => hoverAt(undefined)}>
        <table>
          <thead>
            <tr>
              <th>step</th>
              {[problem.time.tex, 'h', ...problem.states.map(({ tex }) => tex)].map((tex, i) => (
                <th key={i}>
                  <HeaderTex>{tex}</HeaderTex>
                </th>
              ))}
              {estimates && <th>estimate/tol</th>}
              <th>global error</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr
                key={row}
                className={classes(!trace.accepted(row) && 'rejected', row === hovered && 'hovered')}
                aria-current={row === current}
                onPointerEnter={() => hoverAt(trace.accepted(row) ? trace.t(row) : undefined)}
                onClick={() => showAttempt(run, row)}
              >
                <th scope="row">
                  <button type="button">
                    {trace.accepted(row) ? formatCount(trace.nodeBefore(row) + 1) : 'rejected'}
                  </button>
                </th>
                <td>{cell(trace.t(row), 6)}</td>
                <td>{cell(trace.h(row), 4)}</td>
                {problem.states.map((_, i) => (
                  <td key={i}>
                    {cell(trace.y(row, i), problem.states.length > 1 ? DIGITS.system : DIGITS.scalar)}
                  </td>
                ))}
                {estimates && <td>{cell(trace.err(row), 3)}</td>}
                <td>{cell(errorAt(row), 3)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <footer className="steps-pages" data-large-only>
        <span className="muted">
          Each row is where an attempt ended: {formatCount(first)} to {formatCount(first + rows.length - 1)}{' '}
          of {formatCount(trace.rows - 1)}.
        </span>
        <Button
          small
          icon="back"
          label="Earlier attempts"
          disabled={first === 1}
          onClick={() => showAttempt(run, first - perPage)}
        />
        <Button
          small
          icon="forward"
          label="Later attempts"
          disabled={first + perPage >= trace.rows}
          onClick={() => showAttempt(run, first + perPage)}
        />
      </footer>
    </>
  );
}

function StepsPanel() {
  const position = usePosition();
  const { busy } = useTruthOf(position?.run);
  return (
    <Panel title="Table of steps" tools={<RunSelect />} busy={busy}>
      {position ? <StepsTable position={position} /> : <Blank />}
    </Panel>
  );
}

export const stepsPanel: PanelEntry = {
  id: 'steps',
  name: 'Table of steps',
  columns: 2,
  height: 16.5,
  followsCursor: true,
  Component: StepsPanel,
};
