import { formatNumber } from '../../../core/base/format.ts';
import type { NewtonIteration } from '../../../core/stepping/step-detail.ts';
import { extent } from '../../../plot/axes/axis.ts';
import { BAD, GOOD, MUTED } from '../../../ui/theme/colours.ts';
import { Prose } from '../../../ui/maths/tex.tsx';
import './gauge.css';

interface MeterProps {
  label: string;
  /** `share` is the length of the bar, from 0 to 1. */
  rows: { name: string; share: number; colour: string; text: string }[];
  /** Where a line crosses the bars. */
  limit?: number;
}

const percent = (share: number) => `${100 * Math.max(0, Math.min(1, share)) || 0}%`;

function Meter({ label, rows, limit }: MeterProps) {
  return (
    <table className="gauge" aria-label={label}>
      <tbody>
        {rows.map(({ name, share, colour, text }) => (
          <tr key={name}>
            <th scope="row">
              <Prose>{name}</Prose>
            </th>
            <td className="gauge-track">
              <span className="gauge-bar" style={{ width: percent(share), background: colour }} />
              {limit !== undefined && <span className="gauge-limit" style={{ left: percent(limit) }} />}
            </td>
            <td>{text}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export interface Reading {
  name: string;
  /** Over the tolerance. Absent if it is too small to be measured. */
  ratio?: number;
}

/** Decades of room below the shortest bar and beyond the longest. */
const ROOM = { below: 0.6, beyond: 0.2 };

function textOf(ratio?: number): string {
  if (ratio === undefined) return 'too small to tell';
  return Number.isFinite(ratio) ? `${formatNumber(ratio, 3)} tol` : 'No usable estimate';
}

/** Errors as bars on a logarithmic scale, against the line of the tolerance. */
export function Gauge({ readings }: { readings: Reading[] }) {
  const [least, greatest] = extent([-1, 0.5, ...readings.map(({ ratio }) => Math.log10(ratio ?? NaN))]);
  const shareOf = (ratio: number) =>
    (Math.log10(ratio) - least + ROOM.below) / (greatest - least + ROOM.below + ROOM.beyond);
  const rows = readings.map(({ name, ratio }) => ({
    name,
    share: shareOf(ratio ?? 0),
    colour: (ratio ?? 0) <= 1 ? GOOD : BAD,
    text: textOf(ratio),
  }));
  return <Meter label="Errors over the tolerance" rows={rows} limit={shareOf(1)} />;
}

/** The last few rounds are listed, so that the list fits however long Newton's method takes. */
const MOST_LISTED = 5;

/** The corrections so far, as bars on a logarithmic scale. */
export function NewtonRounds({ rounds, count }: { rounds: NewtonIteration[]; count: number }) {
  const [least, greatest] = extent(rounds.map(({ correction }) => Math.log10(correction)));
  const rows = rounds.slice(0, count).map(({ correction }, i) => ({
    name: `change in round ${i + 1}`,
    share: (Math.log10(correction) - least + 1) / (greatest - least + 1),
    colour: MUTED,
    text: formatNumber(correction, 2),
  }));
  return <Meter label="Corrections of Newton’s method" rows={rows.slice(-MOST_LISTED)} />;
}
