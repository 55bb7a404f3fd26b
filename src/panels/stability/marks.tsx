import { memo } from 'react';
import { distance, modulus, scale, type Complex } from '../../core/linalg/complex.ts';
import { formatNumber, numberTex } from '../../core/base/format.ts';
import type { Amplification } from '../../core/stability/amplification.ts';
import { ruleEnds } from '../../plot/marks/curve.tsx';
import { isInside, pulledIn, toPixels, useViewport, type Viewport } from '../../plot/viewport.ts';
import { Labels, type Label } from '../../plot/marks/labels.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { runColour } from '../../ui/theme/colours.ts';
import { runMarker } from '../../panel-kit/run-labels.tsx';
import { pointOf } from '../../panel-kit/complex-plane/region.tsx';
import type { RunRegion } from './subjects.ts';

export const complexTex = ({ re, im }: Complex): string =>
  im === 0 ? numberTex(re, 3) : `${numberTex(re, 3)} ${im < 0 ? '-' : '+'} ${numberTex(Math.abs(im), 3)}\\,i`;

/** An island narrower than this many pixels could slip through the grid, or past the eye. */
const SPECK_PIXELS = 6;

/** The islands too small to see: those in view, and those so far out that the region's own box leaves them out. */
function specksOf({ boundary = [], bounds }: Amplification, viewport: Viewport): Complex[] {
  const width = SPECK_PIXELS * Math.abs(viewport.x.invert(1) - viewport.x.invert(0));
  const isFarOut = ({ re, im }: Complex) =>
    re < bounds.re[0] || re > bounds.re[1] || Math.abs(im) > bounds.im[1];
  return boundary
    .filter((curve) => curve.every((z) => distance(z, curve[0]) < width))
    .map(([z]) => z)
    .filter((z) => isFarOut(z) || isInside(viewport, toPixels(viewport, pointOf(z))));
}

/** Every few points of the boundary are enough to keep labels off it. */
const SKETCH_STRIDE = 6;
const sketchOf = ({ boundary = [] }: Amplification) =>
  boundary.map((curve) =>
    curve.filter((_, i) => i % SKETCH_STRIDE === 0 || i === curve.length - 1).map(pointOf),
  );

/** hλ at the cursor, and a ring for each speck. What lies beyond the frame is shown at its edge. */
export function Marks({ subjects }: { subjects: RunRegion[] }) {
  const viewport = useViewport();
  const inView = (z: Complex) => isInside(viewport, toPixels(viewport, pointOf(z)));
  const atEdge = (z: Complex) => pulledIn(viewport, pointOf(z));
  const realAxis = ruleEnds(viewport, { y: 0 });
  const specks = subjects.map(({ region, embedded }) =>
    [region, embedded].flatMap((shape) => (shape ? specksOf(shape, viewport) : [])),
  );
  const labels = subjects.flatMap(({ run, region, spectrum, divisor }, i): Label[] => {
    const colour = runColour(run.index);
    const furthest = spectrum
      .filter((z) => !inView(z))
      .sort((a, b) => modulus(b) - modulus(a))
      .slice(0, 1);
    const end = -region.realInterval;
    const isNewEnd = subjects.findIndex((other) => other.region.realInterval === -end) === i;
    return [
      ...furthest.map((z) => ({
        at: atEdge(z),
        tex: `h\\lambda = ${complexTex(scale(z, divisor))}`,
        colour,
      })),
      ...(isNewEnd
        ? [{ at: pointOf({ re: end, im: 0 }), text: formatNumber(end), colour, optional: true }]
        : []),
      ...[specks[i].find(inView), specks[i].find((z) => !inView(z))].flatMap((z) =>
        z
          ? {
              at: atEdge(z),
              text: inView(z) ? 'island' : `island, ${formatNumber(modulus(z), 2)} from 0`,
              colour,
              optional: true,
            }
          : [],
      ),
    ];
  });
  return (
    <>
      {subjects.map(({ run, spectrum }, i) => (
        <g key={run.index} data-run={run.index}>
          <Markers points={spectrum.filter(inView).map(pointOf)} size={0.32} {...runMarker(run)} />
          <Markers
            points={spectrum.filter((z) => !inView(z)).map(atEdge)}
            size={0.32}
            hollow
            {...runMarker(run)}
          />
          <g className="specks">
            <Markers points={specks[i].map(atEdge)} size={0.45} hollow colour={runColour(run.index)} />
          </g>
        </g>
      ))}
      <Labels
        labels={labels}
        avoid={[
          realAxis,
          ...subjects.flatMap(({ region, spectrum }) => [
            ...sketchOf(region),
            ...spectrum.map((z) => [pointOf(z)]),
          ]),
        ]}
      />
    </>
  );
}

export function ZerosAndPoles({
  amplification: { R },
  colour,
}: {
  amplification: Amplification;
  colour: string;
}) {
  if (!R) return null;
  return (
    <g className="roots">
      <Markers points={R.zeros.map(pointOf)} colour={colour} hollow />
      <Markers points={R.poles.map(pointOf)} colour={colour} shape="cross" size={0.26} />
    </g>
  );
}

interface TrailProps {
  points: Complex[];
  divisor: number;
  colour: string;
}

export const TrailDots = memo(function TrailDots({ points, divisor, colour }: TrailProps) {
  const places = points.map((z) => pointOf(scale(z, 1 / divisor)));
  return (
    <g className="trail">
      <Markers points={places} colour={colour} size={0.13} opacity={0.65} />
    </g>
  );
});
