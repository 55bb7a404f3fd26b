import { pointer } from 'd3-selection';
import { useState, type KeyboardEvent, type MouseEvent } from 'react';
import { isInside, type Viewport, type XY } from '../viewport.ts';

/** In pixels, so y runs downwards. */
export const ARROWS: Record<string, XY | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** So many presses of an arrow cross the frame. */
const PRESSES_ACROSS = 50;

export interface ProbeListeners {
  onHover?: (at: XY | undefined, viewport: Viewport) => void;
  onPick?: (at: XY, viewport: Viewport) => void;
}

/** The point of a plot that is being read: under the mouse, where a finger tapped, or moved by the arrow keys. */
export function useProbe(area: SVGGElement | null, viewport: Viewport, { onHover, onPick }: ProbeListeners) {
  const [probe, setProbe] = useState<{ pixel: XY; byKeys: boolean }>();
  const toData = ([px, py]: XY): XY => [viewport.x.invert(px), viewport.y.invert(py)];

  function place(pixel?: XY, byKeys = false): void {
    const inside = pixel && isInside(viewport, pixel) ? pixel : undefined;
    setProbe(inside && { pixel: inside, byKeys });
    onHover?.(inside && toData(inside), viewport);
  }

  /** Enter brings up the probe, and then picks. Until then the arrows step through the run, as everywhere. */
  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.shiftKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    const moved = (pixel: number, by: number, size: number) =>
      Math.max(0, Math.min(size, pixel + (by * size) / PRESSES_ACROSS));
    if (!probe?.byKeys) {
      if (event.key !== 'Enter') return;
      place([viewport.width / 2, viewport.height / 2], true);
    } else if (arrow) {
      const [px, py] = probe.pixel;
      place([moved(px, arrow[0], viewport.width), moved(py, arrow[1], viewport.height)], true);
    } else if (event.key === 'Enter') onPick?.(toData(probe.pixel), viewport);
    else if (event.key === 'Escape') place();
    else return;
    event.preventDefault();
  }

  return {
    probe: probe && { ...probe, at: toData(probe.pixel) },
    onKeyDown,
    onBlur: () => probe && place(),
    pointerEvents: {
      onPointerMove: (event: MouseEvent) => place(event.buttons === 0 ? pointer(event, area) : undefined),
      onPointerLeave: () => place(),
      // A finger has left by the time of its click, so what it tapped stays read out.
      onClick(event: MouseEvent): void {
        const pixel = pointer(event, area);
        place(pixel);
        onPick?.(toData(pixel), viewport);
      },
    },
  };
}
