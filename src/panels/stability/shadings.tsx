import { memo } from 'react';
import type { Amplification } from '../../core/stability/amplification.ts';
import { strokeStyle } from '../../plot/marks/curve.tsx';
import { useViewport } from '../../plot/viewport.ts';
import { INK, MUTED } from '../../ui/theme/colours.ts';
import { levelSets } from '../../panel-kit/complex-plane/level-sets.ts';
import { Area } from '../../panel-kit/complex-plane/region.tsx';

interface ShadingProps {
  amplification: Amplification;
  colour: string;
}

/** Each level that |R| is below adds a coat of the run's colour, and each that it is above a coat of grey. */
const BELOW = [0.1, 0.25, 0.5, 0.75, 1];
const ABOVE = [2, 10];
const COAT = { colour: 0.15, grey: 0.09 };

/** In em. */
const KEY = { band: 1.15, width: 0.8, inset: 0.5, whole: 3.3 };

/** A bar of the shades, from the smallest |R| at the bottom, built of the same coats as the picture. */
function ShadeKey({ colour }: { colour: string }) {
  const { em, height } = useViewport();
  const levels = [...BELOW, ...ABOVE];
  const bands = levels.length + 1;
  const band = Math.min(KEY.band * em, (height - 2 * KEY.inset * em) / bands);
  const [left, width] = [KEY.inset * em, KEY.width * em];
  const y = (edge: number) => height - KEY.inset * em - edge * band;
  const bar = (from: number, to: number) => `M${left},${y(from)}h${width}V${y(to)}h${-width}Z`;
  return (
    <g className="shade-key" pointerEvents="none">
      <rect
        x={left / 2}
        y={y(bands) - left / 2}
        width={KEY.whole * em}
        height={bands * band + left}
        rx={left / 2}
        style={{ fill: 'var(--surface)' }}
      />
      {levels.map((level, i) => (
        <g key={level}>
          {level <= 1 ? (
            <Area path={bar(0, i + 1)} colour={colour} opacity={COAT.colour} />
          ) : (
            <Area path={bar(i + 1, bands)} colour={INK} opacity={COAT.grey} />
          )}
          <text x={left + 1.3 * width} y={y(i + 1)} dy="0.35em" style={{ fill: MUTED, fontSize: '0.78em' }}>
            {level}
          </text>
        </g>
      ))}
    </g>
  );
}

export const ModulusShading = memo(function ModulusShading({ amplification, colour }: ShadingProps) {
  const viewport = useViewport();
  const { modulus } = amplification;
  const below = levelSets(
    viewport,
    (z) => -modulus(z),
    BELOW.map((level) => -level),
  );
  return (
    <g className="shading">
      {below.map((path, i) => (
        <Area key={i} path={path} colour={colour} opacity={COAT.colour} />
      ))}
      {levelSets(viewport, modulus, ABOVE).map((path, i) => (
        <Area key={i} path={path} colour={INK} opacity={COAT.grey} />
      ))}
      <ShadeKey colour={colour} />
    </g>
  );
});

/** The sectors of a star narrow to a point, which takes a finer grid than a smooth outline does. */
const STAR_FINENESS = 2;

/** The set |R(z)| > |e^z|. */
export const OrderStar = memo(function OrderStar({ amplification: { R }, colour }: ShadingProps) {
  const viewport = useViewport();
  if (!R) return null;
  const [path] = levelSets(viewport, R.star, [Number.MIN_VALUE], STAR_FINENESS);
  return (
    <g className="order-star">
      <Area path={path} colour={colour} opacity={0.3} />
      <path className="curve" d={path} style={strokeStyle({ colour, width: 1.2 })} />
    </g>
  );
});
