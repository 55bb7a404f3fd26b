import { complex, distance, modulus } from '../../core/linalg/complex.ts';
import type { Amplification } from '../../core/stability/amplification.ts';
import type { Viewport } from '../../plot/viewport.ts';
import { pixelText } from '../../plot/marks/path.ts';
import { levelSets } from './level-sets.ts';

/** In pixels. A traced boundary turns so little at each point that chords this long still look like a curve. */
const LONGEST_CHORD = 12;
/** Points this close to the last one are passed over. */
const SHORTEST_CHORD = 1.5;
/** The edge of a region without end lies this far outside the frame. */
const OUT_OF_SIGHT = 10;

/** The traced boundary, if it is known, closes, and is fine enough for this frame. */
function tracedOutline({ x, y, width, height }: Viewport, region: Amplification): string | undefined {
  const { boundary = [] } = region;
  if (boundary.length === 0 || boundary.some((curve) => distance(curve[0], curve[curve.length - 1]) > 0))
    return undefined;
  let path = '';
  let reach = 0;
  for (const curve of boundary) {
    let [penX, penY] = [x(curve[0].re), y(curve[0].im)];
    path += `M${pixelText(penX, penY)}`;
    for (const z of curve) {
      const px = x(z.re);
      const py = y(z.im);
      const chord = Math.sqrt((px - penX) ** 2 + (py - penY) ** 2);
      if (!(chord <= LONGEST_CHORD)) return undefined;
      reach = Math.max(reach, modulus(z));
      if (chord < SHORTEST_CHORD) continue;
      path += `L${pixelText((penX = px), (penY = py))}`;
    }
    path += 'Z';
  }
  const isStableBeyond = region.modulus(complex(2 * reach)) <= 1;
  const edge = -OUT_OF_SIGHT;
  return isStableBeyond ? `${path}M${edge},${edge}H${width - edge}V${height - edge}H${edge}Z` : path;
}

/** SVG path data for the set where a step does not amplify, to be filled by the even–odd rule. */
export const stableOutline = (viewport: Viewport, region: Amplification): string =>
  tracedOutline(viewport, region) ?? levelSets(viewport, (z) => -region.modulus(z), [-1])[0];
