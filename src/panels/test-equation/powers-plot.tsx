import { complex, fromPolar, modulus, multiply, type Complex } from '../../core/linalg/complex.ts';
import { formatNumber } from '../../core/base/format.ts';
import { iterate } from '../../core/stability/root-condition.ts';
import { fit, fitLog, type Axis } from '../../plot/axes/axis.ts';
import { Curve, type Stroke } from '../../plot/marks/curve.tsx';
import { useViewport, type XY } from '../../plot/viewport.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { evenly, sampleCurve } from '../../plot/marks/sample.ts';
import { INK, runColour } from '../../ui/theme/colours.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { runMarker, runName } from '../../panel-kit/run-labels.tsx';
import type { KnownStability } from '../../panel-kit/complex-plane/use-stabilities.ts';

export type View = 'real' | 'size' | 'plane';

const STEPS = 16;
const KNOTS = evenly(0, STEPS, 16 * STEPS);
const EXACT: Stroke = { colour: INK, width: 3.5, opacity: 0.25 };

/** A growing solution is followed up to this multiple of the exact one's largest size, and then leaves the frame. */
const HEADROOM = 3;
/** The logarithmic axis shows no sizes further from 1 than this factor. */
const SIZE_RANGE = 1e12;

const PLACES: Record<View, (y: Complex, n: number) => XY> = {
  real: (y, n) => [n, y.re],
  size: (y, n) => [n, modulus(y)],
  plane: (y) => [y.re, y.im],
};

function powersOf(factor: Complex): Complex[] {
  const powers = [complex(1)];
  for (let n = 0; n < STEPS; n++) powers.push(multiply(powers[n], factor));
  return powers;
}

const exactAt = (z: Complex, n: number): Complex => fromPolar(Math.exp(n * z.re), n * z.im);

function axesFor(view: View, exact: Complex[], numerical: Complex[]): { x: Axis; y: Axis } {
  const steps = { domain: fit([0, STEPS], 0.03), label: 'n' };
  const sizes = [...exact, ...numerical].map(modulus);
  if (view === 'size') {
    const shown = sizes.map((size) => Math.max(1 / SIZE_RANGE, Math.min(SIZE_RANGE, size)));
    return { x: steps, y: { domain: fitLog(shown), label: '|y_n|', log: true } };
  }
  const largest = Math.max(...sizes.filter(Number.isFinite));
  const reach = Math.min(largest, HEADROOM * Math.max(...exact.map(modulus)));
  const domain = fit([-reach, reach]);
  const real = { domain, label: '\\operatorname{Re} y_n' };
  return view === 'real'
    ? { x: steps, y: real }
    : { x: real, y: { domain, label: '\\operatorname{Im} y_n' } };
}

function ExactCurve({ z, view }: { z: Complex; view: View }) {
  return (
    <Curve points={sampleCurve(useViewport(), (n) => PLACES[view](exactAt(z, n), n), KNOTS)} {...EXACT} />
  );
}

/** y_n = R(z)^n, or the two-step recurrence, for each run, beside e^{nz}. */
export function PowersPlot({ known, z, view }: { known: KnownStability[]; z: Complex; view: View }) {
  const runs = known.map(({ run }) => run);
  const exact = evenly(0, STEPS, STEPS).map((n) => exactAt(z, n));
  const solutions = known.map(({ stability }) => {
    const { R, recurrence } = stability.advancing;
    return recurrence ? iterate(recurrence, z, STEPS) : R ? powersOf(R.at(z)) : [];
  });
  const endSize = (values: Complex[]) => formatNumber(modulus(values[values.length - 1]), 3);
  const endings = runs.flatMap((run, i) =>
    solutions[i].length > 0 ? `${runName(run, runs)} ends at size ${endSize(solutions[i])}.` : [],
  );
  return (
    <Plot
      {...axesFor(view, exact, solutions.flat())}
      equal={view === 'plane'}
      subject={view}
      summary={`The first ${STEPS} steps of each run on the test equation, from 1. The exact solution ends at size ${endSize(exact)}. ${endings.join(' ')}`}
      legend={
        <Key stroke={EXACT}>
          exact, <Tex>{'e^{nz}'}</Tex>
        </Key>
      }
    >
      <ExactCurve z={z} view={view} />
      <Markers points={exact.map(PLACES[view])} colour={INK} size={0.13} opacity={0.6} />
      {runs.map((run, i) => {
        const points = solutions[i].map(PLACES[view]);
        return (
          <g key={run.index} data-run={run.index}>
            <Curve points={points} colour={runColour(run.index)} width={1.2} />
            <Markers points={points} {...runMarker(run)} />
          </g>
        );
      })}
    </Plot>
  );
}
