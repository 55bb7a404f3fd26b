import { formatNumber } from '../../core/base/format.ts';
import { extent } from '../../plot/axes/axis.ts';
import { BAD, GOOD } from '../../ui/theme/colours.ts';
import { Prose } from '../../ui/maths/tex.tsx';
import './gauge.css';

interface MeterProps {
  label: string;
  /** `share` is the length of the bar, from 0 to 1. */
  rows: { name: string; share: number; colour: string; text: string }[];
  /** Where a line crosses the bars. */
  limit?: number;
}

const percent = (share: number) => `${100 * Math.max(0, Math.min(1, share)) || 0}%`;

export function Meter({ label, rows, limit }: MeterProps) {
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
