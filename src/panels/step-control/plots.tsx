import { memo } from 'react';
import { fromPolar, modulus } from '../../core/linalg/complex.ts';
import { formatNumber, numberTex } from '../../core/base/format.ts';
import { fateOf } from '../../core/stability/step-control.ts';
import { fit } from '../../plot/axes/axis.ts';
import { Curve, Rule } from '../../plot/marks/curve.tsx';
import { pulledIn, useViewport, type XY } from '../../plot/viewport.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { INK, MUTED, runColour } from '../../ui/theme/colours.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { RunKey, runMarker } from '../../panel-kit/run-labels.tsx';
import { pointOf } from '../../panel-kit/complex-plane/region.tsx';
import { ComplexPlot } from '../../panel-kit/complex-plane/complex-plot.tsx';
import { rejectionAngles, sampleAt, type Position, type Sample, type ControlledRun } from './subject.ts';

/** A subject at the time under the cursor or the pointer. */
export interface Reading {
  subject: ControlledRun;
  position?: Position;
  edge?: Sample;
}

interface PlotsProps {
  readings: Reading[];
  /** The angle to mark. */
  degrees: number;
}

const THICK = 4;
const THIN = 1.1;
const BREAK: XY = [NaN, NaN];
/** The boundary's radius jumps by more than this share only where the ray slips past a bulge. */
const JUMP = 0.25;
/** ρ is unbounded near a zero of the estimate, and would squeeze the rest. */
const MOST_RHO = 3;
/** The height of one run's row of rejections, as a share of the range of ρ. */
const ROW = 0.07;

const onBoundary = ({ z }: Sample): XY => pointOf(z);
const mirrored = ({ z }: Sample): XY => [z.re, -z.im];
const againstAngle = ({ degrees, rho }: Sample): XY => [degrees, rho];
const settles = ({ rho }: Sample) => fateOf(rho) === 'settles';

/** A line through the samples, thick where the controller settles. */
const Line = memo(function Line({
  subject,
  place,
}: {
  subject: ControlledRun;
  place: (sample: Sample) => XY;
}) {
  const { run, samples } = subject;
  const through = (keep: (sample: Sample) => boolean) =>
    samples.flatMap((sample, i) => {
      const jumps = i > 0 && Math.abs(modulus(sample.z) / modulus(samples[i - 1].z) - 1) > JUMP;
      return keep(sample) ? [...(jumps ? [BREAK] : []), place(sample)] : [BREAK];
    });
  return (
    <g data-run={run.index}>
      <Curve points={through(() => true)} colour={runColour(run.index)} width={THIN} />
      <Curve points={through(settles)} colour={runColour(run.index)} width={THICK} />
    </g>
  );
});

/** A point beyond the frame is shown hollow at its edge. */
function Here({ subject, at: point }: { subject: ControlledRun; at: XY }) {
  const at = pulledIn(useViewport(), point);
  return (
    <>
      <Markers points={[at]} size={0.28} hollow={at !== point} {...runMarker(subject.run)} />
      <Markers points={[at]} size={0.48} colour={INK} hollow />
    </>
  );
}

function settledAngles({ run, samples }: ControlledRun): string {
  const stretches = samples.flatMap((first, i) => {
    if (!settles(first) || (i > 0 && settles(samples[i - 1]))) return [];
    const after = samples.findIndex((sample, j) => j > i && !settles(sample));
    return `from ${first.degrees}° to ${samples[(after < 0 ? samples.length : after) - 1].degrees}°`;
  });
  return `${run.method.name} settles ${stretches.join(', ') || 'at no angle'}.`;
}

/** Each boundary, framed on its upper left quarter. The lower one is its mirror image. */
export function BoundaryPlot({ readings, degrees, chosen }: PlotsProps & { chosen: ControlledRun }) {
  // Runs of one method share a boundary, where another's thick line would hide the chosen run's thin one.
  const drawn = readings.filter(({ subject }) => subject === chosen || subject.response !== chosen.response);
  const points = readings.flatMap(({ subject }) => subject.samples.map(({ z }) => z));
  const ray = fromPolar(3 * Math.max(...points.map(modulus)), (degrees * Math.PI) / 180);
  return (
    <ComplexPlot
      name="zoom-boundary"
      variable="z"
      re={fit([0, ...points.map(({ re }) => re)], 0.08)}
      im={fit([0, ...points.map(({ im }) => im)], 0.08)}
      summary={`The stability boundary. ${readings.map(({ subject }) => settledAngles(subject)).join(' ')}`}
      legend={
        <>
          <Key stroke={{ colour: MUTED, width: THICK }}>settles</Key>
          <Key stroke={{ colour: MUTED, width: THIN }}>swings</Key>
          <Key marker={{ colour: INK, hollow: true }}>
            <Tex>{'h\\lambda'}</Tex>
          </Key>
        </>
      }
    >
      <Curve points={[[0, 0], pointOf(ray)]} colour={MUTED} width={1} />
      {drawn.map(({ subject }) => (
        <g key={subject.run.index}>
          <Line subject={subject} place={onBoundary} />
          <g opacity={0.3}>
            <Line subject={subject} place={mirrored} />
          </g>
        </g>
      ))}
      {readings.map(
        ({ subject, position }) =>
          position && <Here key={subject.run.index} subject={subject} at={pointOf(position.z)} />,
      )}
    </ComplexPlot>
  );
}

/** ρ against the direction of λ, beneath a row of each run's rejections. */
export function RadiusPlot({ readings, degrees }: PlotsProps) {
  const subjects = readings.map(({ subject }) => subject);
  const radii = subjects.flatMap(({ samples }) => samples.map(({ rho }) => Math.min(rho, MOST_RHO)));
  const [low, high] = fit([0.6, 1.2, ...radii]);
  const rowAt = (i: number) => high + (i + 0.3) * ROW * (high - low);

  function readout([angle]: XY) {
    const whole = Math.round(angle);
    if (whole <= 90 || whole > 180) return undefined;
    return (
      <>
        <Tex>{`\\varphi = ${whole}^\\circ`}</Tex>
        {subjects.map((subject) => {
          const at = sampleAt(subject, whole);
          return (
            at && (
              <RunKey key={subject.run.index} run={subject.run}>
                <Tex>{`\\rho = ${numberTex(at.rho)},\\ u = ${numberTex(at.u, 3)},\\ v = ${numberTex(at.v, 3)}`}</Tex>
              </RunKey>
            )
          );
        })}
      </>
    );
  }

  return (
    <Plot
      name="zoom-radius"
      x={{ domain: [87, 184], label: '\\varphi' }}
      y={{ domain: [low, rowAt(subjects.length - 0.3)], label: '\\text{spectral radius }\\rho' }}
      summary={`The spectral radius of the control against the direction of λ, with ${formatNumber(degrees, 3)}° marked.`}
      legend={<Key marker={{ colour: MUTED, shape: 'cross' }}>rejected</Key>}
      readout={readout}
    >
      <Rule y={1} colour={INK} dash="dashed" />
      <Rule x={degrees} colour={MUTED} />
      {subjects.map((subject, i) => (
        <g key={subject.run.index}>
          <Line subject={subject} place={againstAngle} />
          <Markers
            points={rejectionAngles(subject).map((angle) => [angle, rowAt(i)])}
            colour={runColour(subject.run.index)}
            shape="cross"
            size={0.16}
          />
        </g>
      ))}
      {readings.map(
        ({ subject, edge }) =>
          edge && <Here key={subject.run.index} subject={subject} at={againstAngle(edge)} />,
      )}
    </Plot>
  );
}
