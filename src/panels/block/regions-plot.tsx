import { useMemo } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import { amplificationOf, inTwoHalves, magnified } from '../../core/stability/amplification.ts';
import { stabilityFunction } from '../../core/stability/stability-function.ts';
import type { BlockComparison } from '../../core/studies/sweeps/block-comparison.ts';
import { baseOf } from '../../core/methods/runge-kutta/properties/block-base.ts';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import { fit } from '../../plot/axes/axis.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { INK } from '../../ui/theme/colours.ts';
import { StableSet } from '../../panel-kit/complex-plane/region.tsx';
import { ComplexPlot } from '../../panel-kit/complex-plane/complex-plot.tsx';

const RIVAL = { colour: INK, width: 1.4, dash: 'dashed' } as const;

interface RegionsPlotProps {
  method: RungeKutta;
  comparison: BlockComparison;
  /** Whether each region is divided by its evaluations. */
  scaled: boolean;
  colour: string;
}

/** The stability regions of a block and of two half steps. */
export function RegionsPlot({ method, comparison, scaled, colour }: RegionsPlotProps) {
  const [block, twice] = useMemo(() => {
    const regionOf = (formula: RungeKutta) => amplificationOf(stabilityFunction(formula));
    return [
      magnified(regionOf(method), scaled ? 1 / comparison.block.evaluations : 1),
      magnified(
        inTwoHalves(regionOf(baseOf(method) ?? method)),
        scaled ? 1 / comparison.twice.evaluations : 1,
      ),
    ];
  }, [method, comparison, scaled]);
  return (
    <ComplexPlot
      name="zoom-regions"
      subject={`${method.name} ${scaled}`}
      variable={scaled ? 'z/\\text{cost}' : 'z'}
      re={fit([0, ...block.bounds.re, ...twice.bounds.re], 0.1)}
      im={fit([...block.bounds.im, ...twice.bounds.im], 0.1)}
      summary={`Stability regions. On the real axis the block reaches ${formatNumber(-block.realInterval)}, and two half steps ${formatNumber(-twice.realInterval)}.`}
      legend={
        <>
          <Key stroke={{ colour }}>block</Key>
          <Key stroke={RIVAL}>two half steps</Key>
        </>
      }
    >
      <StableSet amplification={block} colour={colour} />
      <StableSet amplification={twice} shaded={false} {...RIVAL} />
    </ComplexPlot>
  );
}
