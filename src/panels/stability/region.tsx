import { memo } from 'react';
import { fromPolar, modulus, type Complex } from '../../core/base/complex.ts';
import { boundaryCurves } from '../../core/stability/boundary.ts';
import { modulusAt, type StabilityFunction } from '../../core/stability/stability-function.ts';
import { Curve } from '../../plot/curve.tsx';
import { toPixels, useFrame, type Point } from '../../plot/frame.ts';
import { coordinates } from '../../plot/path.ts';
import { evenly } from '../../plot/sample.ts';

export const pointOf = ({ re, im }: Complex): Point => [re, im];

const FAR_AWAY = { re: -1e12, im: 0 };
const ARC_PIECES = 16;

/** A curve through infinity has the stable side on its left, so a wide anticlockwise arc closes it. */
function closed(curve: Complex[]): Complex[] {
  const [first, last] = [curve[0], curve[curve.length - 1]];
  if (first === last) return curve;
  const [from, to] = [last, first].map(({ re, im }) => Math.atan2(im, re));
  const angles = evenly(from, to > from ? to : to + 2 * Math.PI, ARC_PIECES);
  return [...curve, ...angles.map((angle) => fromPolar(modulus(last), angle))];
}

/** The set |R(z)| ≤ 1, shaded, with its boundary. */
export const Region = memo(function Region({ R, colour }: { R: StabilityFunction; colour: string }) {
  const frame = useFrame();
  const curves = boundaryCurves(R);
  const loops = curves.map(
    (curve) =>
      `M${closed(curve)
        .map((z) => coordinates(toPixels(frame, pointOf(z))))
        .join('L')}Z`,
  );
  const outsideIsStable = curves.every((curve) => curve[0] === curve.at(-1)) && modulusAt(R, FAR_AWAY) <= 1;
  const everything = outsideIsStable ? `M0,0H${frame.width}V${frame.height}H0Z` : '';
  return (
    <g className="region">
      <path
        d={everything + loops.join('')}
        fillRule="evenodd"
        pointerEvents="none"
        style={{ fill: colour, opacity: 0.12 }}
      />
      {curves.map((curve, i) => (
        <Curve key={i} points={curve.map(pointOf)} colour={colour} />
      ))}
    </g>
  );
});
