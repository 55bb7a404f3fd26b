import { formatNumber } from '../../core/base/format.ts';
import { memoize } from '../../core/base/memo.ts';
import type { Smooth } from '../../core/stepping/dense/smooth-interpolants.ts';
import { errorRatio, type RatioSettings } from '../../core/studies/interpolants/interpolant-ratio.ts';
import { fitLog } from '../../plot/axes/axis.ts';
import { Rule } from '../../plot/marks/curve.tsx';
import type { XY } from '../../plot/viewport.ts';
import { Labels } from '../../plot/marks/labels.tsx';
import { Plot } from '../../plot/plot.tsx';
import { usePosition } from '../../state/runs/cursor.ts';
import { INK, MUTED } from '../../ui/theme/colours.ts';
import { spokenProse } from '../../ui/maths/spoken.ts';
import { Prose } from '../../ui/maths/tex.tsx';
import { Key } from '../../plot/marks/legend.tsx';
import { LOOKS } from './looks.ts';
import { MarkedCurve } from './marked-curve.tsx';

const [LEAST_SIGMA, MOST_SIGMA] = [0.2, 8];
const INTERVALS = 40;

const curveOf = memoize((key): XY[] => {
  const [kind, settings] = JSON.parse(key) as [Smooth, RatioSettings];
  return Array.from({ length: INTERVALS + 1 }, (_, i) => {
    const sigma = LEAST_SIGMA * (MOST_SIGMA / LEAST_SIGMA) ** (i / INTERVALS);
    return [sigma, errorRatio(kind, sigma, settings)];
  });
}, 20);

/** The σ of the step under the cursor. */
function CursorSigma({ height }: { height: number }) {
  const position = usePosition();
  if (!position || position.step < 2) return null;
  const { trace } = position.run;
  const sigma = trace.h(trace.startRow(position.row)) / trace.h(position.row);
  return (
    <>
      <Rule x={sigma} colour={MUTED} />
      <Labels labels={[{ at: [sigma, height], text: `step ${position.step}`, colour: MUTED }]} />
    </>
  );
}

/** r(σ) on logarithmic axes. It depends on the coefficients alone, and not on the problem. */
export function RatioPlot({ kinds, settings }: { kinds: Smooth[]; settings: RatioSettings }) {
  const curves = kinds.map((kind) => curveOf(JSON.stringify([kind, settings])));
  const ratios = [1, ...curves.flat().map(([, r]) => r)];
  const keys = (more: (kind: Smooth) => string) =>
    kinds.map((kind) => (
      <Key key={kind} marker={LOOKS[kind].marker}>
        <Prose>{LOOKS[kind].name + more(kind)}</Prose>
      </Key>
    ));
  const atEqualSteps = kinds.map(
    (kind) => `${spokenProse(LOOKS[kind].name)}, ${formatNumber(errorRatio(kind, 1, settings), 3)}`,
  );
  return (
    <Plot
      x={{ domain: [LEAST_SIGMA, MOST_SIGMA], log: true, label: '\\sigma' }}
      y={{ domain: fitLog(ratios), log: true, label: 'r' }}
      name="zoom-ratio"
      summary={`The error of each C² interpolant over that of its C¹ one, against the ratio of two steps. For equal steps: ${atEqualSteps.join('; ')}.`}
      legend={keys(() => '')}
      readout={([sigma]) => keys((kind) => `: ${formatNumber(errorRatio(kind, sigma, settings), 3)}`)}
    >
      <Rule y={1} colour={INK} dash="dashed" />
      <CursorSigma height={Math.max(...ratios)} />
      {kinds.map((kind, i) => (
        <MarkedCurve key={kind} points={curves[i]} look={LOOKS[kind]} phase={(i + 0.5) / kinds.length} />
      ))}
    </Plot>
  );
}
