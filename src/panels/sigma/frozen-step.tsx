import { formatNumber } from '../../core/base/format.ts';
import { resultTex } from '../../core/schemes/pseudo-rk/construction.ts';
import { fit } from '../../plot/axes/axis.ts';
import { Curve, Rule } from '../../plot/marks/curve.tsx';
import { useViewport } from '../../plot/viewport.ts';
import { Handle } from '../../plot/interaction/handle.tsx';
import { Labels } from '../../plot/marks/labels.tsx';
import { Key } from '../../plot/marks/legend.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { evenly } from '../../plot/marks/sample.ts';
import { MUTED, runColour, stageColour } from '../../ui/theme/colours.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { againstTime } from '../../panel-kit/projection.ts';
import { runMarker } from '../../panel-kit/run-labels.tsx';
import { Loupe } from '../../panel-kit/step-picture/loupe.tsx';
import { OTHER_RESULT } from '../../panel-kit/step-picture/results.ts';
import { stageMarks, StagePoint } from '../../panel-kit/step-picture/stage-points.tsx';
import { FOURTH, LARGEST_SIGMA, resultAt, type Frozen } from './trial.ts';

const SIGMAS = evenly(-1, LARGEST_SIGMA, 92);

interface FrozenStepProps {
  frozen: Frozen;
  component: number;
  sigma: number;
  onMove: (sigma: number) => void;
}

const pointAt = ({ frozen, component }: FrozenStepProps, order: 4 | 5, sigma: number): [number, number] => [
  frozen.pass.t + sigma * frozen.pass.h,
  resultAt(frozen, order, sigma)[component],
];

function Layers(props: FrozenStepProps) {
  const { frozen, component, sigma, onMove } = props;
  const { run, detail, pass } = frozen;
  const plot = useViewport();
  const colour = runColour(run.index);
  const marks = stageMarks(plot, againstTime(run.problem, component), pass, pass.stages.length);
  const curve = (order: 4 | 5) => SIGMAS.map((at) => pointAt(props, order, at));
  const [fourth, fifth] = [pointAt(props, 4, sigma), pointAt(props, 5, sigma)];
  return (
    <>
      <Rule x={fifth[0]} colour={MUTED} dash="dotted" />
      <Curve points={curve(4)} {...FOURTH} />
      <Curve points={curve(5)} colour={colour} />
      {marks.map((mark) => (
        <StagePoint key={mark.stage} mark={mark} current={false} delay={0} />
      ))}
      <Labels
        labels={marks.map(({ at, stage }) => ({ at, tex: `k_${stage}`, colour: stageColour(stage) }))}
        avoid={[curve(5), ...marks.map(({ tangent }) => tangent)]}
      />
      <Markers points={[fourth]} size={0.42} {...OTHER_RESULT} />
      <Handle
        at={fifth}
        along="x"
        label="End of the step"
        colour={colour}
        onMove={([t]) => onMove((t - detail.t) / pass.h)}
      />
      <Loupe
        items={[
          { value: fifth[1], tex: resultTex(5), marker: runMarker(run) },
          { value: fourth[1], tex: resultTex(4), marker: OTHER_RESULT },
        ]}
        tolerance={detail.estimate?.scale[component]}
        corner={plot.y(pointAt(props, 5, 1)[1]) < plot.height / 2 ? 'bottom' : 'top'}
      />
    </>
  );
}

/** The stages of one step, and the two results as curves in σ. */
export function FrozenStep(props: FrozenStepProps) {
  const { run, row, pass } = props.frozen;
  const points = [
    ...SIGMAS.flatMap((sigma) => [pointAt(props, 4, sigma), pointAt(props, 5, sigma)]),
    ...pass.stages.map(({ t, Y }) => [t, Y[props.component]]),
  ];
  const [ts, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const resultOf = (order: 4 | 5) => formatNumber(pointAt(props, order, props.sigma)[1], 8);
  return (
    <Plot
      x={{ domain: fit(ts, 0.08), label: run.problem.time.tex }}
      y={{ domain: fit(ys, 0.14), label: run.problem.states[props.component].tex }}
      subject={`${run.index} ${row} ${props.component}`}
      summary={`The five stages of the step, and its two results for every σ. At σ = ${formatNumber(props.sigma, 3)}, order 4 gives ${resultOf(4)} and order 5 gives ${resultOf(5)}.`}
      legend={
        <>
          <Key stroke={{ colour: runColour(run.index) }}>
            <Tex>{resultTex(5)}</Tex>
          </Key>
          <Key stroke={FOURTH}>
            <Tex>{resultTex(4)}</Tex>
          </Key>
        </>
      }
    >
      <Layers {...props} />
    </Plot>
  );
}
