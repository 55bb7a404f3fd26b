import type { NewtonIteration, Pass } from '../../../core/stepping/step-detail.ts';
import { Arrow } from '../../../plot/marks/arrow.tsx';
import { Curve, Rule, ruleEnds } from '../../../plot/marks/curve.tsx';
import { useViewport } from '../../../plot/viewport.ts';
import { Labels } from '../../../plot/marks/labels.tsx';
import { Markers } from '../../../plot/marks/markers.tsx';
import { evenly } from '../../../plot/marks/sample.ts';
import { SlopeField } from '../../../plot/marks/slope-field.tsx';
import type { Moment } from '../../../state/runs/cursor.ts';
import { INK, MUTED, runColour, stageColour } from '../../../ui/theme/colours.ts';
import type { Projection } from '../../../panel-kit/projection.ts';
import { sampleSolution } from '../../../panel-kit/truth-curve.ts';
import { Loupe } from '../../../panel-kit/step-picture/loupe.tsx';
import { StagePoint } from '../../../panel-kit/step-picture/stage-points.tsx';
import { delayOf, drawingOf, labelsOf } from './drawing.ts';
import { localTruthOf } from '../local-truth.ts';
import { notationOf } from '../notation.ts';
import { holdBack } from '../practice/hold-back.ts';
import type { Withheld } from '../practice/question.ts';
import { ROUTE_SECONDS, RouteLegs } from './route.tsx';

export interface PictureProps {
  moment: Moment;
  view: Projection;
  /** The component on the vertical axis, if the horizontal one is time. */
  component?: number;
  /** What an open question asks for. */
  withheld?: Withheld;
}

const TRUTH_PIECES = 24;
/** A point within this share of the step from its end is at the end, but for rounding. */
const AT_THE_END = 1e-6;
/** How far along the true solution its name stands. */
const TRUTH_NAME_AT = 0.8;

/** Where each stage has been in the rounds so far, from the first guess Y = y on, with an arrow for the latest correction. */
function NewtonTrails({ view, pass, rounds }: { view: Projection; pass: Pass; rounds: NewtonIteration[] }) {
  const [{ first, stages }] = rounds;
  return stages.map(({ t }, i) => {
    const colour = stageColour(first + i);
    const trail = [pass.y, ...rounds.map((round) => round.stages[i].Y)].map((Y) => view.point(t, Y));
    return (
      <g key={i}>
        <Markers points={trail.slice(0, -1)} colour={colour} hollow size={0.28} opacity={0.7} />
        <Arrow
          from={trail[rounds.length - 1]}
          to={trail[rounds.length]}
          colour={colour}
          draw={{ delay: 0, duration: ROUTE_SECONDS }}
        />
      </g>
    );
  });
}

/** The current frame, on the slope field and the true solution. */
export function Picture({ moment, view, component, withheld }: PictureProps) {
  const plot = useViewport();
  const { run, detail, frame, step } = moment;
  const { t, h, y, estimate } = detail;
  const pass = detail.passes[frame.pass];
  const againstTime = component !== undefined;

  const truth = localTruthOf(run.problem, detail);
  const trueCurve = truth
    ? sampleSolution(plot, truth.solution, y.length, view, evenly(t, t + h, TRUTH_PIECES))
    : [];
  const whole = drawingOf(plot, view, moment);
  const drawing = withheld ? holdBack(whole, moment, withheld) : whole;
  const { marks, route, earlierLegs = [], newtonRounds, chords, paths, ends } = drawing;

  const labels = labelsOf(plot, drawing, view, pass, component);
  if (againstTime) {
    const names = notationOf(moment, detail.passes.at(0));
    labels.push({
      at: [t + h, plot.y.invert(plot.height)],
      tex: `${names.t} + ${names.length}`,
      colour: MUTED,
    });
  }
  if (truth && step === 1) {
    labels.push({
      at: trueCurve[Math.floor(TRUTH_NAME_AT * trueCurve.length)],
      text: 'true solution',
      colour: INK,
      optional: true,
    });
  }

  return (
    <>
      {view.field && <SlopeField direction={view.field} arrows={!againstTime} />}
      {againstTime && <Rule x={t + h} colour={MUTED} dash="dotted" />}
      <Curve points={trueCurve} colour={INK} />
      {chords.map((chord, i) => (
        <Curve key={i} points={chord} colour={runColour(run.index)} width={1.2} dash="dashed" />
      ))}
      {earlierLegs.map(({ from, to, colour }, i) => (
        <Curve key={i} points={[from, to]} colour={colour} width={1} dash="dashed" opacity={0.6} />
      ))}
      <Markers points={[view.point(t, y)]} colour={INK} />
      {/* A new key for each frame starts its animations afresh. */}
      <g key={`${moment.row} ${moment.frameIndex} ${withheld?.part}`}>
        {route && <RouteLegs route={route} />}
        {paths?.map(({ through, arrow, dashed }, i) => {
          const points = through.map((spot) => view.point(spot.t, spot.y));
          const stroke = { colour: runColour(run.index), dash: dashed ? ('dashed' as const) : undefined };
          return arrow ? (
            <Arrow key={i} from={points[0]} to={points[points.length - 1]} {...stroke} width={2.4} />
          ) : (
            <Curve key={i} points={points} {...stroke} />
          );
        })}
        {newtonRounds && <NewtonTrails view={view} pass={pass} rounds={newtonRounds} />}
        <g opacity={drawing.settled ? 0.55 : 1}>
          {marks.map((mark) => (
            <StagePoint
              key={mark.stage}
              mark={mark}
              current={mark.stage === drawing.current}
              delay={delayOf(drawing)}
            />
          ))}
        </g>
        {ends.toReversed().map((end, i) => (
          <Markers key={i} points={[view.point(end.t, end.y)]} size={0.42} {...end.marker} />
        ))}
        <Labels
          labels={labels}
          avoid={[
            trueCurve,
            againstTime ? ruleEnds(plot, { x: t + h }) : [],
            ...marks.map(({ tangent }) => tangent),
            ...(route?.legs ?? []).map(({ from, to }) => [from, to]),
          ]}
        />
      </g>
      {againstTime && drawing.comparing && !withheld && (
        <Loupe
          items={ends
            .filter((end) => Math.abs(end.t - t - h) < AT_THE_END * Math.abs(h))
            .map((end) => ({ ...end, value: end.y[component] }))}
          tolerance={
            estimate && frame.kind !== 'remark' && !estimate.perUnitStep && !estimate.parts
              ? estimate.scale[component]
              : undefined
          }
          corner={plot.y(view.point(t + h, detail.result)[1]) < plot.height / 2 ? 'bottom' : 'top'}
        />
      )}
    </>
  );
}
