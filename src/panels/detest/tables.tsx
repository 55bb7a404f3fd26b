import { Fragment } from 'react';
import { formatCount, formatNumber } from '../../core/base/format.ts';
import { costRatio, LEAST_FITTED } from '../../core/studies/detest/statistics.ts';
import { changeRun, chooseProblem, setCursor, setPanels, type Edit } from '../../scene/edits.ts';
import { atTolerance, problemId, TOLERANCES } from '../../jobs/detest.ts';
import { useLiveScene } from '../../state/scene/scene-store.ts';
import { Blank } from '../../panel-kit/panel.tsx';
import {
  COST_COLUMNS,
  Remark,
  RowName,
  Table,
  TOTALS_COLUMNS,
  TotalsCells,
  type Column,
} from './table-parts.tsx';
import { gapsText, summaryAt, type Entrant } from './use-entrants.ts';

const WAITING = '…';
const NONE = '–';

export function ToleranceTable({ entrants, depth }: { entrants: Entrant[]; depth: number }) {
  const span = TOTALS_COLUMNS.length;
  return (
    <Table columns={[['tolerance', 'The absolute tolerance'], ...TOTALS_COLUMNS]}>
      {TOLERANCES.slice(0, depth).map((tolerance, level) => (
        <tbody key={tolerance}>
          {entrants.map((entrant) => {
            const { totals, gaps } = summaryAt(entrant.results, level) ?? {};
            return (
              <Fragment key={entrant.index}>
                <tr>
                  <RowName entrant={entrant}>{formatNumber(tolerance)}</RowName>
                  {totals ? (
                    <TotalsCells {...totals} />
                  ) : (
                    <Remark span={span}>{gaps ? NONE : WAITING}</Remark>
                  )}
                </tr>
                {gaps && gaps.length > 0 && (
                  <tr>
                    <Remark span={span + 1} gap>
                      The row above lacks {gapsText(gaps)}
                    </Remark>
                  </tr>
                )}
              </Fragment>
            );
          })}
        </tbody>
      ))}
    </Table>
  );
}

/** The scene of one row of the table, with panels that show the run's steps. */
const openRun =
  ({ index, run }: Entrant, problem: string, tolerance: number): Edit =>
  (scene) =>
    [
      chooseProblem(problemId(problem)),
      changeRun(index, Object.fromEntries(Object.keys(scene.runs[index]).map((name) => [name, undefined]))),
      changeRun(index, atTolerance(run, tolerance)),
      setCursor({ run: index }),
      setPanels(scene.panels.includes('step-size') ? scene.panels : ['detest', 'solution', 'step-size']),
    ].reduce((edited, edit) => edit(edited), scene);

const SLOPE: Column = ['slope', 'Of log error against log tolerance: 1 if they are proportional'];
const COST: Column = ['cost', 'Calls at equal expected accuracy, over those of the first run'];

export function ProblemTable({ entrants, level }: { entrants: Entrant[]; level: number }) {
  const { change } = useLiveScene();
  const compared = entrants.length > 1;
  const columns = [...TOTALS_COLUMNS, SLOPE, ...(compared ? [COST] : [])];
  return (
    <Table columns={[['problem', 'Choose one to open it'], ...columns]}>
      {entrants[0].results.map(({ problem, fit: base }, i) => (
        <tbody key={problem}>
          {entrants.map((entrant) => {
            const result = entrant.results[i];
            const { totals, gaps } = summaryAt([result], level) ?? {};
            return (
              <tr key={entrant.index}>
                <RowName entrant={entrant}>
                  <button
                    type="button"
                    aria-label={`Open ${problem} with ${entrant.name}`}
                    onClick={() => change(openRun(entrant, problem, TOLERANCES[level]))}
                  >
                    {problem}
                  </button>
                </RowName>
                {totals ? (
                  <>
                    <TotalsCells {...totals} />
                    <td>{result.fit?.slope.toFixed(2).replace('-', '−') ?? NONE}</td>
                    {compared && <td>{costRatio(result.fit, base)?.toFixed(2) ?? NONE}</td>}
                  </>
                ) : (
                  <Remark span={columns.length} gap={gaps !== undefined}>
                    {gaps?.[0].reason ?? WAITING}
                  </Remark>
                )}
              </tr>
            );
          })}
        </tbody>
      ))}
    </Table>
  );
}

const ACCURACY_COLUMNS: Column[] = [
  ['accuracy', 'The largest global error that the fitted line expects'],
  ['tolerance', 'The tolerance at which the fitted line reaches this accuracy'],
  ...COST_COLUMNS,
];

/** What each run needs for each accuracy, on the problem in place `place`. */
export function AccuracyTable({ entrants, place }: { entrants: Entrant[]; place: number }) {
  const rows = entrants.flatMap((entrant) =>
    (entrant.results[place].fit?.equivalents ?? []).map((equivalent) => ({ entrant, ...equivalent })),
  );
  const powers = [...new Set(rows.map(({ logAccuracy }) => logAccuracy))].sort((a, b) => b - a);
  if (powers.length === 0)
    return (
      <Blank>The fit needs {LEAST_FITTED} finished runs, with an error that falls with the tolerance.</Blank>
    );
  return (
    <Table columns={ACCURACY_COLUMNS}>
      {powers.map((power) => (
        <tbody key={power}>
          {rows
            .filter(({ logAccuracy }) => logAccuracy === power)
            .map(({ entrant, logTolerance, calls, steps }) => (
              <tr key={entrant.index}>
                <RowName entrant={entrant}>{formatNumber(10 ** power)}</RowName>
                <td>{formatNumber(10 ** logTolerance, 2)}</td>
                <td>{formatCount(Math.round(calls))}</td>
                <td>{formatCount(Math.round(steps))}</td>
              </tr>
            ))}
        </tbody>
      ))}
    </Table>
  );
}
