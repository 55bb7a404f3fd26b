import { useEffect, useReducer, useState } from 'react';
import { isDragging, onLettingGo } from '../../state/scene/dragging.ts';
import { scaleFor, type Axis } from './axis.ts';

/** An axis gives way once what it should show fills less than this share of it. */
const LEAST_FILLED = 0.55;
/** An end that has to move goes this share of the axis further than it must. */
const HEADROOM = 0.2;
const ROUNDING = 1e-9;

/** What to show in place of `wanted`: the axis as it is, for as long as that serves. */
export function steadied(shown: Axis, wanted: Axis): Axis {
  if (shown.label !== wanted.label || shown.log !== wanted.log) return wanted;
  const [from, to] = wanted.domain.map(scaleFor(shown, [0, 1]));
  if (!(to - from >= LEAST_FILLED)) return wanted;
  const [isShort, isLong] = [from < -ROUNDING, to > 1 + ROUNDING];
  if (!isShort && !isLong) return shown;
  const share = scaleFor(wanted, [0, 1]);
  const domain: Axis['domain'] = [
    isShort ? share.invert(-HEADROOM) : wanted.domain[0],
    isLong ? share.invert(1 + HEADROOM) : wanted.domain[1],
  ];
  return domain.every(Number.isFinite) && !(wanted.log && domain.includes(0))
    ? { ...wanted, domain }
    : wanted;
}

interface Axes {
  x: Axis;
  y: Axis;
}

/** Remembers what it gave last. Asked the same twice, it gives the same, so React may repeat a render. */
function steadier() {
  let last: (Axes & { subject?: string }) | undefined;
  return ({ x, y }: Axes, subject: string | undefined, isHeld: boolean): [Axis, Axis] => {
    last =
      isHeld && subject !== undefined && last?.subject === subject
        ? { x: steadied(last.x, x), y: steadied(last.y, y), subject }
        : { x, y, subject };
    return [last.x, last.y];
  };
}

/**
 * In a drag the axes keep still where they can, so that it is the curves that are seen to move, and the ticks need
 * no redrawing. They fit again when the user lets go. Without a `subject`, or with another, they follow at once.
 */
export function useSteadyAxes(wanted: Axes, subject: string | undefined): [Axis, Axis] {
  const [steady] = useState(steadier);
  const [, refit] = useReducer((count: number) => count + 1, 0);
  const isHeld = isDragging();
  useEffect(() => (isHeld ? onLettingGo(refit) : undefined));
  return steady(wanted, subject, isHeld);
}
