import { complex, scale } from '../../core/base/complex.ts';
import { pulledIn, useFrame } from '../../plot/frame.ts';
import { Handle } from '../../plot/handle.tsx';
import { INK } from '../../ui/colours.ts';
import { moveTestPoint, useTestPoint } from '../test-equation/test-point.ts';
import { pointOf } from './region.tsx';

/** The z of the test equation, which waits at the edge if it is out of view. Only this part redraws as it moves. */
export function TestHandle({ divisor }: { divisor: number }) {
  const at = pulledIn(useFrame(), pointOf(scale(useTestPoint(), 1 / divisor)));
  return (
    <Handle
      at={at}
      label="z of the test equation"
      colour={INK}
      onMove={([re, im]) => moveTestPoint(scale(complex(re, im), divisor))}
    />
  );
}
