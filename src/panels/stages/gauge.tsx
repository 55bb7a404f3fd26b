import { formatNumber } from '../../core/base/format.ts';
import { extent } from '../../plot/axis.ts';
import { BAD, GOOD } from '../../ui/colours.ts';
import { Prose } from '../../ui/tex.tsx';

export interface Reading {
  name: string;
  /** Over the tolerance. Absent if it is too small to be measured. */
  ratio?: number;
}

/** Errors as bars on a logarithmic scale, against the line of the tolerance. */
export function Gauge({ readings }: { readings: Reading[] }) {
  const [least, greatest] = extent([-1, 0.5, ...readings.map(({ ratio }) => Math.log10(ratio ?? NaN))]);
  const place = (ratio: number) =>
    `${Math.max(0, Math.min(100, (100 * (Math.log10(ratio) - least + 0.6)) / (greatest - least + 0.8))) || 0}%`;
  return (
    <table className="gauge" aria-label="Errors over the tolerance">
      <tbody>
        {readings.map(({ name, ratio }) => (
          <tr key={name}>
            <th scope="row">
              <Prose>{name}</Prose>
            </th>
            <td className="gauge-track">
              {ratio !== undefined && (
                <span
                  className="gauge-bar"
                  style={{ width: place(ratio), background: ratio <= 1 ? GOOD : BAD }}
                />
              )}
              <span className="gauge-limit" style={{ left: place(1) }} />
            </td>
            <td>{ratio === undefined ? 'too small to tell' : `${formatNumber(ratio, 3)} tol`}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
