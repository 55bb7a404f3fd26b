import type { Pass } from '../../core/stepping/step-detail.ts';
import { Curve } from '../../plot/marks/curve.tsx';
import { toPixels, useViewport, type Viewport, type XY } from '../../plot/viewport.ts';
import { Markers } from '../../plot/marks/markers.tsx';
import { stageColour } from '../../ui/theme/colours.ts';
import type { Projection } from '../projection.ts';

/** Half the length of the line that shows a slope, in em. */
const TANGENT = { current: 3.2, earlier: 2, crowded: 1.1 };
const MANY_STAGES = 7;

/** The point reached from (t, y) by following the slope k for a time dt. */
export const along = (view: Projection, t: number, y: Float64Array, k: Float64Array, dt: number): XY =>
  view.point(
    t + dt,
    y.map((value, i) => value + dt * k[i]),
  );

export interface StageMark {
  stage: number;
  at: XY;
  k: Float64Array;
  tangent: [XY, XY];
  /** How many earlier stages lie on the same spot. Each is ringed a little more widely. */
  ring: number;
}

/** The first `count` stages of a pass, as they appear in the frame. `current` gets the longest tangent. */
export function stageMarks(
  viewport: Viewport,
  view: Projection,
  pass: Pick<Pass, 'h' | 'stages'>,
  count: number,
  current?: number,
): StageMark[] {
  const shown = pass.stages.slice(0, count);
  const pixels = shown.map(({ t, Y }) => toPixels(viewport, view.point(t, Y)));
  const apart = (a: XY, b: XY) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const room = Math.min(1, viewport.width / (32 * viewport.em));
  return shown.map(({ t, Y, k }, stage) => {
    const size =
      stage === current
        ? TANGENT.current
        : pass.stages.length > MANY_STAGES
          ? TANGENT.crowded
          : TANGENT.earlier;
    const perStep = apart(pixels[stage], toPixels(viewport, along(view, t, Y, k, pass.h)));
    const dt = (pass.h * size * room * viewport.em) / perStep;
    return {
      stage,
      at: view.point(t, Y),
      k,
      tangent: [along(view, t, Y, k, -dt), along(view, t, Y, k, dt)],
      ring: pixels.slice(0, stage).filter((pixel) => apart(pixel, pixels[stage]) < 0.45 * viewport.em).length,
    };
  });
}

/** A stage: the point where f was evaluated, and the slope that it gave. */
export function StagePoint({ mark, current, delay }: { mark: StageMark; current: boolean; delay: number }) {
  const { x, y } = useViewport();
  const colour = stageColour(mark.stage);
  const growth = {
    transformOrigin: `${x(mark.at[0])}px ${y(mark.at[1])}px`,
    animation: `grow 0.3s ease-out ${delay}s backwards`,
  };
  return (
    <g data-stage={mark.stage + 1} style={current ? growth : undefined}>
      <Curve points={mark.tangent} colour={colour} width={current ? 4.5 : 2.6} />
      <Markers
        points={[mark.at]}
        colour={colour}
        hollow={mark.ring > 0}
        size={(current ? 0.42 : 0.33) + 0.24 * mark.ring}
      />
    </g>
  );
}
