import { memo } from 'react';
import type { Complex } from '../../core/linalg/complex.ts';
import type { Amplification } from '../../core/stability/amplification.ts';
import { strokeStyle, type Stroke } from '../../plot/marks/curve.tsx';
import { useViewport, type XY } from '../../plot/viewport.ts';
import { stableOutline } from './outline.ts';

export const pointOf = ({ re, im }: Complex): XY => [re, im];

/** A set from `levelSets`, filled. */
export function Area({ path, colour, opacity }: { path: string; colour: string; opacity: number }) {
  return (
    <path d={path} fillRule="evenodd" pointerEvents="none" style={{ fill: colour, fillOpacity: opacity }} />
  );
}

interface StableSetProps extends Stroke {
  amplification: Amplification;
  shaded?: boolean;
}

/** Where a step does not amplify, with its boundary. It is found afresh for each frame, so any zoom is sharp. */
export const StableSet = memo(function StableSet({
  amplification,
  shaded = true,
  ...stroke
}: StableSetProps) {
  const path = stableOutline(useViewport(), amplification);
  return (
    <g className="region">
      {shaded && <Area path={path} colour={stroke.colour} opacity={0.12} />}
      <path className="curve" d={path} style={strokeStyle(stroke)} />
    </g>
  );
});
