import { formatNumber, numberTex } from '../../../core/base/format.ts';
import { otherResultOf, type StepDetail } from '../../../core/stepping/step-detail.ts';
import type { Projection } from '../../../panel-kit/projection.ts';
import { fit } from '../../../plot/axes/axis.ts';
import { Key } from '../../../plot/marks/legend.tsx';
import { Plot } from '../../../plot/plot.tsx';
import { evenly } from '../../../plot/marks/sample.ts';
import type { XY } from '../../../plot/viewport.ts';
import { INK } from '../../../ui/theme/colours.ts';
import { spokenTex } from '../../../ui/maths/spoken.ts';
import { Tex } from '../../../ui/maths/tex.tsx';
import { localTruthOf } from '../local-truth.ts';
import { Picture, type PictureProps } from './picture.tsx';
import { routeOf } from './route.tsx';

/** Every point that any frame of the attempt draws, so that one pair of axes serves them all. */
function pointsOf(view: Projection, detail: StepDetail): XY[] {
  const { t, h, y, result, passes, remarks = [] } = detail;
  const routes = passes.flatMap((pass) => {
    const { rows, results, advancing, stages, unfinished } = pass;
    const taken = unfinished ? rows.slice(0, stages.length) : [...rows, results[advancing]];
    return taken.map((row) => routeOf(view, pass, row));
  });
  const stages = passes.flatMap((pass) => [
    ...pass.stages.slice(0, pass.known),
    ...(pass.newton?.iterations.flatMap((round) => round.stages) ?? []),
  ]);
  return [
    view.point(t, y),
    view.point(t + h, otherResultOf(detail) ?? passes.at(0)?.result ?? result),
    ...remarks.flatMap(({ points = [] }) => points.map((point) => view.point(point.t, point.y))),
    ...stages.map((stage) => view.point(stage.t, stage.Y)),
    ...routes.flatMap(({ kind, legs, to }) => (kind === 'chain' ? legs.map((leg) => leg.to) : [to])),
  ];
}

/** The attempt under the cursor, built up as far as the current frame. */
export function StepPlot(props: PictureProps) {
  const { moment, view, component } = props;
  const { t, h, y } = moment.detail;
  const points = pointsOf(view, moment.detail);
  const truth = localTruthOf(moment.run.problem, moment.detail);
  if (truth?.end) {
    const value = new Float64Array(y.length);
    for (const s of evenly(t, t + h, 8)) {
      truth.solution.at(s, value);
      points.push(view.point(s, value));
    }
  }
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const start = view
    .point(t, y)
    .map((value, axis) => `${spokenTex(view.labels[axis])} = ${formatNumber(value)}`);
  return (
    <Plot
      x={{ domain: fit(component === undefined ? xs : [...xs, t + h], 0.1), label: view.labels[0] }}
      y={{ domain: fit(ys, 0.12), label: view.labels[1] }}
      subject={`${moment.run.index} ${moment.row} ${view.labels.join()}`}
      summary={`The stages of the step from ${formatNumber(t)} to ${formatNumber(t + h)}, which starts at ${start.join(', ')}. The explanation beside it gives each number.`}
      legend={
        moment.step > 1 &&
        truth && (
          <Key stroke={{ colour: INK }}>
            true solution through the start{moment.detail.ordinary && ', given this run’s past'}
          </Key>
        )
      }
      readout={(at) => (
        <Tex>{at.map((value, axis) => `${view.labels[axis]} = ${numberTex(value)}`).join(',\\ ')}</Tex>
      )}
    >
      <Picture {...props} />
    </Plot>
  );
}
