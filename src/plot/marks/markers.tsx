import { strokeStyle } from './curve.tsx';
import { isInside, toPixels, useViewport, type XY } from '../viewport.ts';
import { coordinates } from './path.ts';

function polygon(corners: number, r: number, turn = 0): string {
  const corner = (i: number): XY => {
    const angle = (2 * Math.PI * (i + turn)) / corners;
    return [r * Math.sin(angle), -r * Math.cos(angle)];
  };
  const steps = Array.from({ length: corners - 1 }, (_, i) => {
    const [from, to] = [corner(i), corner(i + 1)];
    return `l${coordinates([to[0] - from[0], to[1] - from[1]])}`;
  });
  return `m${coordinates(corner(0))}${steps.join('')}z`;
}

/** Path data for each shape at radius r, relative to its centre. */
const SHAPES = {
  circle: (r: number) => `m${-r},0a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0`,
  square: (r: number) => polygon(4, 1.25 * r, 0.5),
  triangle: (r: number) => polygon(3, 1.4 * r),
  diamond: (r: number) => polygon(4, 1.35 * r),
  wedge: (r: number) => polygon(3, 1.4 * r, 0.5),
  pentagon: (r: number) => polygon(5, 1.2 * r),
  right: (r: number) => polygon(3, 1.4 * r, 0.75),
  left: (r: number) => polygon(3, 1.4 * r, 0.25),
  hexagon: (r: number) => polygon(6, 1.15 * r, 0.5),
  hourglass: (r: number) => `m${-r},${-r}h${2 * r}l${-2 * r},${2 * r}h${2 * r}z`,
  struck: (r: number) => `m${-r},${r}v${-2 * r}h${2 * r}v${2 * r}zl${2 * r},${-2 * r}`,
  dot: () => 'h0',
  cross: (r: number) => `m${-r},${-r}l${2 * r},${2 * r}m0,${-2 * r}l${-2 * r},${2 * r}`,
};

export type Shape = keyof typeof SHAPES;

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
  const outline = SHAPES[marker.shape ?? 'circle'](Math.round(10 * size * viewport.em) / 10);
  const pixels = points
    .map((point) => toPixels(viewport, point))
    .filter((pixel) => isInside(viewport, pixel, viewport.em));
  // Markers on the same pixel are drawn once.
  const places = new Map(pixels.map((pixel) => [`${Math.round(pixel[0])} ${Math.round(pixel[1])}`, pixel]));
  const path = Array.from(places.values(), (pixel) => `M${coordinates(pixel)}${outline}`).join('');
  return <path className="markers" d={path} style={markerStyle(marker)} />;
}

/** The same marker in a line of text. */
export function Swatch(marker: Marker) {
  return (
    <svg className="swatch" viewBox="-7 -7 14 14" aria-hidden="true">
      <path
        className="markers"
        d={`M0,0${SHAPES[marker.shape ?? 'circle'](4.2)}`}
        style={markerStyle(marker)}
      />
    </svg>
  );
}
