import { useContext } from 'react';
import { createPortal } from 'react-dom';
import { numberTex } from '../../core/base/format.ts';
import { extent } from '../../plot/axes/axis.ts';
import { OverlayContext, useViewport } from '../../plot/viewport.ts';
import { Swatch, type Marker } from '../../plot/marks/markers.tsx';
import { Tex } from '../../ui/maths/tex.tsx';
import './loupe.css';

export interface LoupeItem {
  value: number;
  tex: string;
  marker: Marker;
}

interface LoupeProps {
  /** The result first. */
  items: LoupeItem[];
  tolerance?: number;
  corner: 'top' | 'bottom';
}

/** In em. */
const HEIGHT = 6.4;
const LINE = 1.25;
const SMALLEST_PLOT = { width: 26, height: 17 };
/** A tolerance up to this many times the spread of the values has its edges in view. */
const WIDEST_BAND = 5;

/** The end of the step under a magnifying glass, since results that matter are seldom a pixel apart. */
export function Loupe({ items, tolerance, corner }: LoupeProps) {
  const viewport = useViewport();
  const overlay = useContext(OverlayContext);
  const offsets = items.map(({ value }) => value - items[0].value);
  const [least, greatest] = extent(offsets);
  const band =
    tolerance !== undefined && tolerance < WIDEST_BAND * (greatest - least) ? [-tolerance, tolerance] : [];
  const [low, high] = extent([least, greatest, ...band]);
  const magnification = ((HEIGHT - LINE) * viewport.em) / Math.abs(viewport.y(high) - viewport.y(low));
  const roomy =
    viewport.width > SMALLEST_PLOT.width * viewport.em &&
    viewport.height > SMALLEST_PLOT.height * viewport.em;
  if (!overlay || !roomy || !offsets.every(Number.isFinite) || !(magnification > 2 && magnification < 1e15))
    return null;

  const depth = (offset: number) => LINE / 2 + ((HEIGHT - LINE) * (high - offset)) / (high - low);
  const within = (em: number) => Math.max(0, Math.min(HEIGHT, em));
  const sorted = items.map((item, i) => ({ ...item, top: depth(offsets[i]) })).sort((a, b) => a.top - b.top);
  // Names are pushed apart, and kept inside the glass; the markers stay where they belong.
  const nameTops = sorted.reduce<number[]>((tops, { top }, i) => {
    const lowest = HEIGHT - LINE * (sorted.length - i - 0.5);
    return [...tops, Math.min(lowest, Math.max(top, (tops[i - 1] ?? -LINE) + LINE))];
  }, []);

  return createPortal(
    <div className="loupe" style={{ [corner]: corner === 'top' ? '0.3em' : '2em' }}>
      <small>
        end of step <Tex>{`\\times ${numberTex(magnification, 1)}`}</Tex>
      </small>
      <div style={{ height: `${HEIGHT}em` }}>
        {tolerance !== undefined && (
          <div
            className="loupe-band"
            style={{
              top: `${within(depth(tolerance))}em`,
              bottom: `${HEIGHT - within(depth(-tolerance))}em`,
            }}
          >
            <small>±tol</small>
          </div>
        )}
        {sorted.map(({ tex, marker, top }, i) => (
          <div key={tex} style={{ color: marker.colour }}>
            <span className="loupe-marker" style={{ top: `${top}em` }}>
              <Swatch {...marker} />
            </span>
            <span className="loupe-name" style={{ top: `${nameTops[i]}em` }}>
              <Tex>{tex}</Tex>
            </span>
          </div>
        ))}
      </div>
    </div>,
    overlay,
  );
}
