import { formatNumber } from '../../core/base/format.ts';
import type { TwoStepPass } from '../../core/stepping/two-step-pass.ts';
import { classes } from '../../ui/controls/button.tsx';
import { INK, stageColour } from '../../ui/theme/colours.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import type { TableauRow } from './lit-tableau.tsx';
import { rowControls } from './row-controls.ts';

const DIGITS = 3;

interface TwoStepTableProps {
  pass: TwoStepPass;
  lit: TableauRow[];
  onPick: (row: number) => void;
}

/** What a two-step method has in place of a Butcher tableau, with the weights of this attempt's σ. */
export function TwoStepTable({ pass: { rows, results }, lit, onPick }: TwoStepTableProps) {
  const chordColour = stageColour(rows.length);
  const lines = [
    ...rows.map((row, i) => ({ row, tex: `k_${i}`, colour: stageColour(i) })),
    ...results.map(({ row, order }) => ({ row, tex: `Y_${order}`, colour: INK })),
  ];
  return (
    <table className="tableau rounded two-step" aria-label="Coefficients of the two-step method">
      <thead>
        <tr>
          <td />
          <th scope="col">node</th>
          <td style={{ color: chordColour }}>chord</td>
          {rows.map((_, j) => (
            <td key={j} style={{ color: stageColour(j) }}>
              <Tex>{`k_${j}`}</Tex>
            </td>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map(({ row: { node, chord, weights }, tex, colour }, i) => (
          <tr
            key={tex}
            className={classes(lit.includes(i) && 'lit', (i === 0 || i === rows.length) && 'weights')}
            aria-current={lit.includes(i)}
            {...rowControls(i === (lit[0] ?? 0), () => onPick(i))}
          >
            <td style={{ color: colour }}>
              <Tex>{tex}</Tex>
            </td>
            <th scope="row" style={{ color: colour }}>
              {formatNumber(node, DIGITS)}
            </th>
            <td style={{ color: chordColour }}>{formatNumber(chord, DIGITS)}</td>
            {rows.map((_, j) => (
              <td key={j} style={{ color: stageColour(j) }}>
                {j < weights.length && formatNumber(weights[j], DIGITS)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
