import { useState, type ReactNode } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import { errorNorm } from '../../core/schemes/pseudo-rk/theory.ts';
import { fitLog } from '../../plot/axes/axis.ts';
import { Curve, Rule } from '../../plot/marks/curve.tsx';
import type { XY } from '../../plot/viewport.ts';
import { Labels } from '../../plot/marks/labels.tsx';
import { Key } from '../../plot/marks/legend.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { evenly } from '../../plot/marks/sample.ts';
import { BAD, GOOD, INK, MUTED, runColour } from '../../ui/theme/colours.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { attemptsOf, estimateAt, FOURTH, LARGEST_SIGMA, type Frozen } from './trial.ts';

/** A logarithmic axis has no place for the error at σ = 0. The frame is fitted from `FRAMED_FROM` on. */
const SIGMAS = evenly(0.01, LARGEST_SIGMA, 129);
const FRAMED_FROM = 0.1;
const TOLERANCE = { colour: INK, dash: 'dashed', width: 1.2 } as const;

interface ErrorPlotProps {
  frozen: Frozen;
  sigma: number;
  onMove: (sigma: number) => void;
}

interface AgainstSigmaProps extends ErrorPlotProps {
  framed: XY[];
  label: string;
  summary: string;
  legend: ReactNode;
  children: ReactNode;
}

function AgainstSigma({ frozen, sigma, onMove, framed, label, children, ...plot }: AgainstSigmaProps) {
  const sizes = framed.filter(([at, size]) => at >= FRAMED_FROM && size > 0).map(([, size]) => size);
  return (
    <Plot
      {...plot}
      name="zoom-error"
      subject={`${label} ${frozen.row}`}
      x={{ domain: [0, 1.04 * LARGEST_SIGMA], label: '\\sigma' }}
      y={{ domain: fitLog(sizes), label, log: true }}
      onPick={([at]) => onMove(at)}
    >
      <Rule x={sigma} colour={MUTED} dash="dotted" />
      {children}
    </Plot>
  );
}

/** ‖Y₅ − Y₄‖ against σ, with the tolerance and the run's own attempts. */
export function TruncationPlot(props: ErrorPlotProps) {
  const { frozen, sigma } = props;
  const colour = runColour(frozen.run.index);
  const pointAt = (at: number): XY => [at, estimateAt(frozen, at).size];
  const curve = SIGMAS.map(pointAt);
  // With rtol, each component has a tolerance of its own. This is the size at which the estimate would just pass.
  const tolerance = SIGMAS.flatMap((at): XY[] => {
    const { size, err } = estimateAt(frozen, at);
    return err ? [[at, size / err]] : [];
  });
  const attempts = attemptsOf(frozen);
  const tried = (accepted: boolean) =>
    attempts.filter((one) => one.accepted === accepted).map((one) => pointAt(one.sigma));
  const outcomes = attempts.map(
    (one) =>
      `At σ = ${formatNumber(one.sigma, 3)} it is ${formatNumber(pointAt(one.sigma)[1], 3)}: ${one.accepted ? 'accepted' : 'rejected'}.`,
  );
  return (
    <AgainstSigma
      {...props}
      framed={[...curve, ...tolerance]}
      label={'\\text{TE} = \\|Y_5 - Y_4\\|'}
      summary={`The truncation error against σ. ${outcomes.join(' ')}`}
      legend={tolerance.length > 0 && <Key stroke={TOLERANCE}>tolerance</Key>}
    >
      <Curve points={tolerance} {...TOLERANCE} />
      <Curve points={curve} colour={colour} />
      <Markers points={tried(false)} colour={BAD} shape="cross" size={0.36} />
      <Markers points={tried(true)} colour={GOOD} size={0.36} />
      <Markers points={sigma > 0 ? [pointAt(sigma)] : []} colour={colour} size={0.24} />
      <Labels
        labels={[
          ...tried(true).map((at) => ({ at, text: 'the run’s choice', colour: GOOD })),
          ...tried(false).map((at) => ({ at, text: 'rejected', colour: BAD, optional: true })),
        ]}
        avoid={[curve, tolerance]}
      />
    </AgainstSigma>
  );
}

const normsOf = () => ([4, 5] as const).map((order) => SIGMAS.map((at): XY => [at, errorNorm(order, at)]));

/** The size of each formula's leading error coefficients, which is the same for every problem. */
export function CoefficientPlot(props: ErrorPlotProps) {
  const { frozen, sigma } = props;
  const colour = runColour(frozen.run.index);
  const [norms] = useState(normsOf);
  return (
    <AgainstSigma
      {...props}
      framed={norms.flat()}
      label={'\\text{2-norm}'}
      summary={`The 2-norm of the leading error coefficients against σ.${sigma > 0 ? ` At σ = ${formatNumber(sigma, 3)} it is ${formatNumber(errorNorm(4, sigma), 3)} for order 4 and ${formatNumber(errorNorm(5, sigma), 3)} for order 5.` : ''}`}
      legend={
        <>
          <Key stroke={{ colour }}>
            <Tex>{'Y_5\\text{, of }h^6'}</Tex>
          </Key>
          <Key stroke={FOURTH}>
            <Tex>{'Y_4\\text{, of }h^5'}</Tex>
          </Key>
        </>
      }
    >
      <Curve points={norms[0]} {...FOURTH} />
      <Curve points={norms[1]} colour={colour} />
      {sigma > 0 && <Markers points={[[sigma, errorNorm(4, sigma)]]} colour={MUTED} />}
      {sigma > 0 && <Markers points={[[sigma, errorNorm(5, sigma)]]} colour={colour} />}
    </AgainstSigma>
  );
}
