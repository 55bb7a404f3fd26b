import { complex, scale } from '../../core/linalg/complex.ts';
import { pulledIn, useViewport } from '../../plot/viewport.ts';
import { Handle } from '../../plot/interaction/handle.tsx';
import { INK } from '../../ui/theme/colours.ts';
import { useTestPoint } from '../../panel-kit/complex-plane/test-point.ts';
import { pointOf } from '../../panel-kit/complex-plane/region.tsx';

/** The z of the test equation, which waits at the edge if it is out of view. Only this part redraws as it moves. */
export function TestHandle({ divisor }: { divisor: number }) {
  const [z, moveTestPoint] = useTestPoint();
  const at = pulledIn(useViewport(), pointOf(scale(z, 1 / divisor)));
  return (
    <Handle
      at={at}
      label="z of the test equation"
      colour={INK}
      onMove={([re, im]) => moveTestPoint(scale(complex(re, im), divisor))}
    />
  );
}
