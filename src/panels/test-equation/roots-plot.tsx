import type { KnownStability } from '../../panel-kit/complex-plane/use-stabilities.ts';
import { fromPolar, modulus, type Complex } from '../../core/linalg/complex.ts';
import { formatNumber, listOf } from '../../core/base/format.ts';
import { rootsAt } from '../../core/stability/root-condition.ts';
import { fit } from '../../plot/axes/axis.ts';
import { Curve } from '../../plot/marks/curve.tsx';
import { Labels } from '../../plot/marks/labels.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { evenly } from '../../plot/marks/sample.ts';
import { INK, runColour } from '../../ui/theme/colours.ts';
import { runMarker } from '../../panel-kit/run-labels.tsx';
import { pointOf } from '../../panel-kit/complex-plane/region.tsx';
import { ComplexPlot } from '../../panel-kit/complex-plane/complex-plot.tsx';

const CIRCLE = evenly(0, 2 * Math.PI, 96).map((angle) => pointOf(fromPolar(1, angle)));
/** The frame holds at least this much, so that it stays still while the roots are near the circle. */
const LEAST_REACH = 1.5;

/** The roots at z of each run that has several, against the unit circle. */
export function RootsPlot({ known, z }: { known: KnownStability[]; z: Complex }) {
  const all = known.flatMap(({ run, stability: { advancing } }) =>
    advancing.recurrence ? { run, ...rootsAt(advancing.recurrence, z) } : [],
  );
  const roots = all
    .flatMap(({ principal, parasitic }) => [principal, ...parasitic])
    .filter((root) => Number.isFinite(modulus(root)));
  const sizes = all.map(
    ({ run, principal, parasitic }) =>
      `Run ${run.index + 1}: the principal root has size ${formatNumber(modulus(principal), 3)}, and the parasitic ${listOf(parasitic.map((root) => formatNumber(modulus(root), 3)))}.`,
  );
  return (
    <ComplexPlot
      name="zoom-roots"
      variable={'\\zeta'}
      re={fit([-LEAST_REACH, LEAST_REACH, ...roots.map(({ re }) => re)])}
      im={fit([-1, 1, ...roots.map(({ im }) => im)], 0.1)}
      summary={`The roots and the unit circle. ${sizes.join(' ')}`}
      legend="roots and unit circle"
    >
      <Curve points={CIRCLE} colour={INK} width={1.2} />
      {all.map(({ run, principal, parasitic }) => (
        <g key={run.index} className="two-roots">
          <Markers points={[pointOf(principal)]} size={0.36} {...runMarker(run)} />
          <Markers points={parasitic.map(pointOf)} size={0.36} hollow {...runMarker(run)} />
        </g>
      ))}
      <Labels
        labels={all.flatMap(({ run, principal, parasitic }) => [
          ...parasitic.map((root) => ({
            at: pointOf(root),
            text: 'parasitic',
            colour: runColour(run.index),
          })),
          { at: pointOf(principal), text: 'principal', colour: runColour(run.index) },
        ])}
        avoid={[CIRCLE]}
      />
    </ComplexPlot>
  );
}
