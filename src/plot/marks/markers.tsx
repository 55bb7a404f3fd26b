import { range } from 'd3-array';
import { pointRadial } from 'd3-shape';
import { strokeStyle } from './curve.tsx';
import { isInside, toPixels, useViewport, type XY } from '../viewport.ts';
import { pixelText, polygon } from './path.ts';

/** The corners of a regular polygon. The first is `turn` sides clockwise from the top. */
const regular = (sides: number, radius: number, turn = 0): XY[] =>
  range(sides).map((i) => pointRadial((2 * Math.PI * (i + turn)) / sides, radius));

const CENTRE: XY = [0, 0];
const [NE, SE, SW, NW] = regular(4, Math.SQRT2, 0.5);

/** The corners of each shape at radius 1. d3's own symbols lie at the origin, so each marker would need an element. */
const SHAPES = {
  circle: [],
  square: regular(4, 1.25, 0.5),
  triangle: regular(3, 1.4),
  diamond: regular(4, 1.35),
  wedge: regular(3, 1.4, 0.5),
  pentagon: regular(5, 1.2),
  right: regular(3, 1.4, 0.75),
  left: regular(3, 1.4, 0.25),
  hexagon: regular(6, 1.15, 0.5),
  hourglass: [NW, NE, SW, SE],
  struck: [SW, NW, NE, SE, SW, NE],
  dot: [CENTRE],
  cross: [NW, SE, CENTRE, NE, SW, CENTRE],
};

export type Shape = keyof typeof SHAPES;

const outline = ([x, y]: XY, r: number, shape: Shape = 'circle'): string =>
  shape === 'circle'
    ? `M${pixelText(x - r, y)}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`
    : polygon(SHAPES[shape].map(([dx, dy]) => [x + r * dx, y + r * dy]));

/** Each run has a shape as well as a colour, so colour is never the only cue. */
export const runShape = (index: number): Shape => (Object.keys(SHAPES) as Shape[])[index % 8];

export interface Marker {
  colour: string;
  shape?: Shape;
  hollow?: boolean;
  opacity?: number;
}

function markerStyle({ colour, shape, hollow, opacity }: Marker) {
  if (hollow || shape === 'cross') return { ...strokeStyle({ colour, width: 1.5, opacity }), fill: 'none' };
  return { ...strokeStyle({ colour: 'var(--surface)', width: 1.5 }), fill: colour, opacity };
}

/** A marker at each point in view. `size` is its radius in em. */
export function Markers({ points, size = 0.22, ...marker }: Marker & { points: XY[]; size?: number }) {
  const viewport = useViewport();
  const radius = Math.round(10 * size * viewport.em) / 10;
  const pixels = points
    .map((point) => toPixels(viewport, point))
    .filter((pixel) => isInside(viewport, pixel, viewport.em));
  // Markers on the same pixel are drawn once.
  const places = new Map(pixels.map((pixel) => [`${Math.round(pixel[0])} ${Math.round(pixel[1])}`, pixel]));
  const path = Array.from(places.values(), (pixel) => outline(pixel, radius, marker.shape)).join('');
  return <path className="markers" d={path} style={markerStyle(marker)} />;
}

/** The same marker in a line of text. */
export function Swatch(marker: Marker) {
  return (
    <svg className="swatch" viewBox="-7 -7 14 14" aria-hidden="true">
      <path className="markers" d={outline(CENTRE, 4.2, marker.shape)} style={markerStyle(marker)} />
    </svg>
  );
}
