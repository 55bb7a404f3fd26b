import { formatNumber, plural } from '../../core/base/format.ts';
import type { Smoothness } from '../../core/studies/interpolants/interpolant-jumps.ts';
import { LineKey } from './time-plot.tsx';
import type { Line } from './use-lines.ts';

const ORDERS = ['value', 'slope', 'second derivative'];

/** The jump in the derivative on show. If that has none, the lowest derivative that has one. */
function describe({ cost, largest, sampled }: Smoothness, shown: number, time: string): string {
  const order = largest[shown]?.size > 0 ? shown : largest.findIndex(({ size }) => size > 0);
  const jump =
    order < 0
      ? 'no jump above rounding'
      : `${ORDERS[order]} jumps by up to ${formatNumber(largest[order].size, 2)} (${time} = ${formatNumber(largest[order].t, 3)})`;
  return `: ${jump}${sampled ? ' in the steps sampled' : ''}; ${cost === 0 ? 'free' : `${plural(cost, 'more evaluation')} a step`}`;
}

/** How smooth each interpolant is over the whole run, and what it costs. */
export function Facts({ lines, order }: { lines: Line[]; order: number }) {
  return (
    <ul
      className="interpolant-facts"
      data-large-only
      title="Jumps are Euclidean lengths over all components, and the largest of the whole run. A very long run is sampled."
    >
      {lines.map((line) => (
        <li key={line.id}>
          <LineKey line={line}>
            {line.smoothness && describe(line.smoothness, order, line.run.problem.time.text)}
          </LineKey>
        </li>
      ))}
    </ul>
  );
}
