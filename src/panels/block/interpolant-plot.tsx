import { formatNumber, numberTex } from '../../core/base/format.ts';
import { fit } from '../../plot/axes/axis.ts';
import { Curve, Rule } from '../../plot/marks/curve.tsx';
import type { XY } from '../../plot/viewport.ts';
import { Labels } from '../../plot/marks/labels.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { INK } from '../../ui/theme/colours.ts';
import { Tex } from '../../ui/maths/tex.tsx';

/** Room above the peak for its label. */
const HEADROOM = 1.12;

/** An interpolant's error ratio, given at evenly spaced θ from 0 to 1. */
export function InterpolantPlot({ ratios, colour }: { ratios: number[]; colour: string }) {
  const last = ratios.length - 1;
  const points = ratios.map((ratio, i): XY => [i / last, ratio]);
  const peak = points[ratios.indexOf(Math.max(...ratios))];
  return (
    <Plot
      name="zoom-interpolant"
      x={{ domain: fit([0, 1]), label: '\\theta' }}
      y={{ domain: fit([0, 1, HEADROOM * peak[1]]), label: '\\text{error ratio}' }}
      summary={`The interpolant’s error ratio across the block. It peaks at ${formatNumber(peak[1], 3)}.`}
      readout={([theta]) => {
        const [x, y] = points[Math.max(0, Math.min(last, Math.round(theta * last)))];
        return <Tex>{`\\theta = ${numberTex(x, 3)}:\\ ${numberTex(y, 3)}`}</Tex>;
      }}
    >
      <Rule y={1} colour={INK} dash="dashed" />
      <Curve points={points} colour={colour} />
      <Markers points={[peak]} colour={colour} />
      <Labels labels={[{ at: peak, text: formatNumber(peak[1], 3), colour }]} />
    </Plot>
  );
}
