import { formatNumber } from '../../core/base/format.ts';
import type { BlockComparison, Contender, Norms } from '../../core/studies/sweeps/block-comparison.ts';
import { Prose } from '../../ui/maths/tex.tsx';
import { sentences } from '../../panel-kit/sentences.ts';

const FIGURES: [string, (of: Contender) => number][] = [
  ['Order', ({ order }) => order],
  ['Evaluations', ({ evaluations }) => evaluations],
  ['Real interval', ({ interval }) => interval],
  ['Interval per evaluation', ({ interval, evaluations }) => interval / evaluations],
];

function Row({ name, values, digits }: { name: string; values: number[]; digits: number }) {
  return (
    <tr>
      <th scope="row">{name}</th>
      {values.map((value, i) => (
        <td key={i}>{formatNumber(value, digits)}</td>
      ))}
    </tr>
  );
}

function Head({ names }: { names: string[] }) {
  return (
    <tr>
      {names.map((name) =>
        name ? (
          <th key={name} scope="col">
            {name}
          </th>
        ) : (
          <td key={name} />
        ),
      )}
    </tr>
  );
}

export function ComparisonTable({ comparison }: { comparison: BlockComparison }) {
  const { block, twice, accuracyRatio, embeddedRatio, lender } = comparison;
  const ratioRow = (name: string, ratio?: Norms) =>
    ratio && <Row name={name} values={[ratio.raw, ratio.weighted]} digits={3} />;
  const hasRatios = (accuracyRatio ?? embeddedRatio) !== undefined;
  const notes = sentences(
    hasRatios &&
      'Above 1 the block is the more accurate. Raw is the 2-norm of $\\Phi - 1/\\gamma$ over the trees; weighted divides each by $\\sigma$.',
    block.order > twice.order && 'The block’s result wins for small $h$ by its higher order.',
  );
  return (
    <div className="block-figures" data-large-only>
      <table>
        <tbody>
          <Head names={['', 'Block', 'Two steps']} />
          {FIGURES.map(([name, of]) => (
            <Row key={name} name={name} values={[of(block), of(twice)]} digits={4} />
          ))}
        </tbody>
        {hasRatios && (
          <tbody>
            <Head names={['Error, two steps ÷ block', 'Raw', 'Weighted']} />
            {ratioRow('Result, equal cost', accuracyRatio)}
            {ratioRow('Embedded, equal step', embeddedRatio)}
          </tbody>
        )}
      </table>
      <p>
        <Prose>{notes}</Prose>
        {lender && ` The half steps take their estimate from ${lender}.`}
      </p>
    </div>
  );
}
