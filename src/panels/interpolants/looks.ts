import type { Kind } from '../../core/studies/interpolants/run-interpolants.ts';
import type { Stroke } from '../../plot/marks/curve.tsx';
import type { Marker, Shape } from '../../plot/marks/markers.tsx';
import { INK, MUTED, runColour } from '../../ui/theme/colours.ts';

/** How a curve is named and told from the others. The name has mathematics between dollar signs. */
export interface Look {
  name: string;
  stroke: Stroke;
  marker: Marker;
}

const look = (name: string, help: string, colour: string, shape: Shape, dash?: Stroke['dash']) => ({
  name,
  help,
  stroke: { colour, dash },
  marker: { colour, shape, hollow: dash !== undefined },
});

export const LOOKS: Record<Kind, Look & { help: string }> = {
  linear: look('Linear', 'A straight line from node to node', MUTED, 'square', 'dotted'),
  hermite: look(
    'Hermite',
    'The cubic with the values and slopes of both ends',
    runColour(5),
    'triangle',
    'dashed',
  ),
  own: look('Own', 'The dense output that the run itself uses', INK, 'circle', 'dashed'),
  p5: look('$p_5$', 'C¹, with a local error of order 5', runColour(1), 'circle'),
  p6: look('$p_6$', 'C¹, with a local error of order 6', runColour(6), 'square'),
  q56: look('$q_{5,6}$', 'p₅ made C²', runColour(2), 'triangle'),
  q57: look('$q_{5,7}$', 'p₅ made C², keeping its value at the midpoint', runColour(0), 'diamond'),
  q66: look('$q_{6,6}$', 'p₆ made C²', runColour(3), 'wedge'),
  q67: look('$q_{6,7}$', 'p₆ made C², keeping its value at the midpoint', runColour(5), 'pentagon'),
  q68: look('$q_{6,8}$', 'p₆ made C², keeping its value and slope at the midpoint', runColour(4), 'right'),
};
