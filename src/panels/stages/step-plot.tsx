import { formatNumber, numberTex } from '../../core/base/format.ts';
import { fit } from '../../plot/axis.ts';
import { Curve, Rule } from '../../plot/curve.tsx';
import { useFrame, type Point } from '../../plot/frame.ts';
import { Labels, type Label } from '../../plot/labels.tsx';
import { Key } from '../../plot/legend.tsx';
import { Markers, type Marker } from '../../plot/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { evenly } from '../../plot/sample.ts';
import { SlopeField } from '../../plot/slope-field.tsx';
import type { Moment } from '../../state/cursor.ts';
import { BAD, INK, MUTED, stageColour } from '../../ui/colours.ts';
import { Tex } from '../../ui/tex.tsx';
import type { Projection } from '../shared/projection.ts';
import { runMarker } from '../shared/run-labels.tsx';
import { sampleTruth } from '../shared/truth-curve.ts';
import { ROUTE_SECONDS, RouteLegs, stageMarks, StagePoint } from './construction.tsx';
import { pointsOf, routeOf, weightsOf } from './geometry.ts';
import { localTruthOf } from './local-truth.ts';
import { Loupe, type LoupeItem } from './loupe.tsx';
import { notationOf } from './notation.ts';

export interface StepPlotProps {
  moment: Moment;
  view: Projection;
  /** The component on the vertical axis, if the horizontal one is time. */
  component?: number;
}

/** With more stages than this, only the current one keeps its route and its value. */
const FEW_STAGES = 4;
const TRUTH_PIECES = 24;
const OTHER_RESULT: Marker = { colour: MUTED, shape: 'diamond', hollow: true };

/** The ends of the step that the frame shows so far: the attempt's result, its rival, and the truth. */
function endsOf({ run, detail, frame }: Moment, names: { next: string; other: string }) {
  if (frame.kind === 'stage' || frame.kind === 'sum') return [];
  const rejected = frame.kind === 'verdict' && !detail.verdict?.accepted;
  const truth = localTruthOf(run.problem, detail)?.end;
  return [
    {
      y: detail.result,
      tex: names.next,
      marker: rejected ? ({ colour: BAD, shape: 'cross' } as const) : runMarker(run),
    },
    ...(detail.estimate ? [{ y: detail.estimate.other, tex: names.other, marker: OTHER_RESULT }] : []),
    ...(truth ? [{ y: truth, tex: '\\text{true}', marker: { colour: INK, hollow: true } }] : []),
  ];
}

function Picture({ moment, view, component }: StepPlotProps) {
  const plot = useFrame();
  const { run, detail, frame } = moment;
  const { t, h, y } = detail;
  const pass = detail.passes[frame.pass];
  const notation = notationOf(moment, pass);

  const truth = localTruthOf(run.problem, detail);
  const trueCurve = truth
    ? sampleTruth(plot, truth.solution, y.length, view, evenly(t, t + h, TRUTH_PIECES))
    : [];

  const current = frame.kind === 'stage' ? frame.stage : undefined;
  const marks = stageMarks(plot, view, pass, (current ?? Infinity) + 1, current);
  const building = frame.kind === 'stage' || frame.kind === 'sum';
  const route = routeOf(view, pass, current === undefined ? weightsOf(pass) : pass.method.A[current]);
  const few = pass.stages.length <= FEW_STAGES;
  const earlierRoutes = pass.method.A.slice(0, few ? (current ?? 0) : 0).map((row) =>
    routeOf(view, pass, row),
  );
  const delay = route.legs.length > 0 ? ROUTE_SECONDS : 0;

  const finished = detail.passes.slice(0, frame.kind === 'stage' ? frame.pass : frame.pass + 1);
  const chords = finished.map((done): Point[] => [
    view.point(done.t, done.y),
    view.point(done.t + done.h, done.result),
  ]);
  const ends = endsOf(moment, notation);

  const stageLabels = marks.toReversed().map(({ stage, at }): Label => {
    const valued = component !== undefined && (stage === current || (building && few));
    const value = valued ? ` = ${numberTex(pass.stages[stage].k[component])}` : '';
    const isCurrent = stage === current;
    return {
      at,
      tex: `k_{${stage + 1}}${value}`,
      colour: stageColour(stage),
      optional: !isCurrent,
      delay: isCurrent ? delay : undefined,
    };
  });
  const resultLabels: Label[] = building
    ? finished.map((done, i) => ({
        at: chords[i][1],
        tex: notationOf(moment, done).result,
        colour: runMarker(run).colour,
      }))
    : ends
        .slice(0, 2)
        .map((end) => ({ at: view.point(t + h, end.y), tex: end.tex, colour: end.marker.colour }));
  const truthLabel = {
    at: trueCurve[Math.floor(0.8 * trueCurve.length)],
    text: 'true solution',
    colour: INK,
    optional: true,
  };
  const endLabel = {
    at: [t + h, plot.y.invert(plot.height)] as Point,
    tex: `${notationOf(moment, detail.passes[0]).t} + h`,
    colour: MUTED,
  };
  const loupeItems = ends.map(({ y: end, ...item }): LoupeItem => ({ ...item, value: end[component ?? 0] }));

  return (
    <>
      {view.field && <SlopeField direction={view.field} arrows={component === undefined} />}
      {component !== undefined && <Rule x={t + h} colour={MUTED} dash="dotted" />}
      <Curve points={trueCurve} colour={INK} />
      {chords.map((chord, i) => (
        <Curve key={i} points={chord} colour={runMarker(run).colour} width={1.2} dash="dashed" />
      ))}
      {earlierRoutes.flatMap(({ kind, legs }, i) =>
        kind === 'chain'
          ? legs.map((leg) => (
              <Curve
                key={`${i} ${leg.stage}`}
                points={[leg.from, leg.to]}
                colour={stageColour(leg.stage)}
                width={1}
                dash="dashed"
                opacity={0.6}
              />
            ))
          : [],
      )}
      <g key={`${moment.row} ${moment.frameIndex}`}>
        {building && <RouteLegs route={route} />}
        <g opacity={frame.kind === 'stage' ? 1 : 0.55}>
          {marks.map((mark) => (
            <StagePoint key={mark.stage} mark={mark} current={mark.stage === current} delay={delay} />
          ))}
        </g>
        {building && <Markers points={chords.map(([, end]) => end)} size={0.42} {...runMarker(run)} />}
        {ends.toReversed().map((end) => (
          <Markers key={end.tex} points={[view.point(t + h, end.y)]} size={0.42} {...end.marker} />
        ))}
        <Labels
          labels={[
            ...resultLabels,
            ...stageLabels,
            ...(component === undefined ? [] : [endLabel]),
            ...(truthLabel.at && moment.step === 1 ? [truthLabel] : []),
          ]}
          avoid={[
            trueCurve,
            ...marks.map((mark) => mark.tangent),
            ...route.legs.map((leg) => [leg.from, leg.to]),
          ]}
        />
      </g>
      {component !== undefined && ends.length > 1 && (
        <Loupe
          items={loupeItems}
          tolerance={
            detail.estimate && !detail.estimate.perUnitStep && !detail.estimate.parts
              ? detail.estimate.scale[component]
              : undefined
          }
          corner={plot.y(view.point(t + h, detail.result)[1]) < plot.height / 2 ? 'bottom' : 'top'}
        />
      )}
    </>
  );
}

/** The attempt under the cursor, built up as far as the current frame. */
export function StepPlot(props: StepPlotProps) {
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
  const xs = points.map(([x]) => x);
  return (
    <Plot
      x={{ domain: fit(component === undefined ? xs : [...xs, t + h], 0.1), label: view.labels[0] }}
      y={{
        domain: fit(
          points.map((point) => point[1]),
          0.12,
        ),
        label: view.labels[1],
      }}
      subject={`${moment.run.index} ${moment.row} ${view.labels.join()}`}
      summary={`The stages of the step from ${formatNumber(t)} to ${formatNumber(t + h)}`}
      legend={moment.step > 1 && truth && <Key stroke={{ colour: INK }}>true solution through the start</Key>}
      readout={(at) => (
        <Tex>{at.map((value, axis) => `${view.labels[axis]} = ${numberTex(value)}`).join(',\\ ')}</Tex>
      )}
    >
      <Picture {...props} />
    </Plot>
  );
}
