import { pointer } from 'd3-selection';
import { useContext, type KeyboardEvent, type PointerEvent } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import type { Scale } from '../axes/axis.ts';
import { isInside, toPixels, useViewport, HoldAxesContext, type XY } from '../viewport.ts';
import { ARROWS } from './use-probe.ts';

interface HandleProps {
  at: XY;
  label: string;
  colour: string;
  /** The one direction that it moves in, if not both. */
  along?: 'x' | 'y';
  onMove: (to: XY) => void;
}

/** In em. Shift makes it a fifth. */
const KEY_STEP = 0.5;

const cancel = (event: Event) => event.preventDefault();

/** Not every browser heeds `touch-action` inside an SVG, and React's own touch listeners may not cancel. */
function stopScrolling(element: SVGGElement | null) {
  element?.addEventListener('touchstart', cancel, { passive: false });
  return () => element?.removeEventListener('touchstart', cancel);
}

/** The value at a pixel, with no more digits than the pixel can tell. */
function valueAt(scale: Scale, pixel: number): number {
  const value = scale.invert(pixel);
  const unit = 10 ** Math.floor(Math.log10(Math.abs(scale.invert(pixel + 1) - value)));
  return Number((Math.round(value / unit) * unit).toPrecision(15));
}

/** A point that can be moved by mouse, touch or arrow keys. */
export function Handle({ at, label, colour, along, onMove }: HandleProps) {
  const viewport = useViewport();
  const holdAxes = useContext(HoldAxesContext);
  const [px, py] = toPixels(viewport, at);
  if (!isInside(viewport, [px, py], viewport.em)) return null;

  const value = at[along === 'y' ? 1 : 0];

  function moveTo([x, y]: XY): void {
    const within = (pixel: number, size: number) => Math.max(0, Math.min(size, pixel));
    const to: XY = [
      along === 'y' ? at[0] : valueAt(viewport.x, within(x, viewport.width)),
      along === 'x' ? at[1] : valueAt(viewport.y, within(y, viewport.height)),
    ];
    if (to[0] !== at[0] || to[1] !== at[1]) onMove(to);
  }

  function onPointerMove(event: PointerEvent<SVGGElement>): void {
    // d3's `pointer` undoes any CSS transform around the plot, such as a slide's scaling.
    if (event.currentTarget.hasPointerCapture(event.pointerId)) moveTo(pointer(event, event.currentTarget));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const step = KEY_STEP * viewport.em * (event.shiftKey ? 0.2 : 1);
    const more = arrow[0] - arrow[1];
    const [dx, dy] = along ? [more, -more] : arrow;
    moveTo([px + dx * step, py + dy * step]);
  }

  return (
    <g
      ref={stopScrolling}
      className="handle"
      data-along={along}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuenow={value}
      aria-valuetext={(along ? [value] : at).map((part) => formatNumber(part)).join(', ')}
      style={{ color: colour }}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        holdAxes(true);
      }}
      onLostPointerCapture={() => holdAxes(false)}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
      onClick={(event) => event.stopPropagation()}
    >
      <title>{`${label}: drag it, or use the arrow keys`}</title>
      <circle className="reach" cx={px} cy={py} r={1.3 * viewport.em} />
      <circle className="halo" cx={px} cy={py} r={0.75 * viewport.em} />
      <circle className="grip" cx={px} cy={py} r={0.36 * viewport.em} />
    </g>
  );
}
