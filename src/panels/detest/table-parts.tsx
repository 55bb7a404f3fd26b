import type { ReactNode } from 'react';
import { formatCount, formatNumber } from '../../core/base/format.ts';
import { DECEIVED } from '../../core/studies/detest/measure.ts';
import type { Totals } from '../../core/studies/detest/statistics.ts';
import { Swatch } from '../../plot/marks/markers.tsx';
import { Term } from '../../ui/overlays/term.tsx';
import { runMarker } from '../../panel-kit/run-labels.tsx';
import type { Entrant } from './use-entrants.ts';

export type Column = [heading: string, meaning: string];

export const COST_COLUMNS: Column[] = [
  ['calls', 'Evaluations of f, those of failed attempts included'],
  ['steps', 'Accepted steps'],
];

export const TOTALS_COLUMNS: Column[] = [
  ...COST_COLUMNS,
  ['local error', 'The largest true error of one step, over the tolerance'],
  ['deceived', 'The share of steps whose true error is above the tolerance'],
  ['badly', `The share of steps whose true error is above ${DECEIVED.badly} times the tolerance`],
];

export function Table({ columns, children }: { columns: Column[]; children: ReactNode }) {
  return (
    <div className="detest-table figures" role="group" aria-label="DETEST figures" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map(([heading, meaning]) => (
              <th key={heading} scope="col">
                <Term definition={meaning}>{heading}</Term>
              </th>
            ))}
          </tr>
        </thead>
        {children}
      </table>
    </div>
  );
}

/** Names a row by its run's marker and its place in the table. */
export function RowName({ entrant, children }: { entrant: Entrant; children: ReactNode }) {
  return (
    <th scope="row" title={entrant.name}>
      <Swatch {...runMarker(entrant)} /> {children}
    </th>
  );
}

/** Stands for all the figures of a row. */
export const Remark = ({ span, gap, children }: { span: number; gap?: boolean; children: ReactNode }) => (
  <td colSpan={span} className="remark" data-gap={gap}>
    {children}
  </td>
);

const percent = (share: number) => (share === 0 ? '0' : `${formatNumber(100 * share, 2)}%`);

export const TotalsCells = ({ calls, steps, localError, deceived, badlyDeceived }: Totals) => (
  <>
    <td>{formatCount(calls)}</td>
    <td>{formatCount(steps)}</td>
    <td>{formatNumber(localError, 3)}</td>
    <td>{percent(deceived)}</td>
    <td data-bad={badlyDeceived > 0}>{percent(badlyDeceived)}</td>
  </>
);
