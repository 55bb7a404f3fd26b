import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import { useEffect, useEffectEvent, type KeyboardEvent } from 'react';
import * as v from 'valibot';
import { isDragging } from '../../state/scene/dragging.ts';
import { useProblem } from '../../state/scene/problem.ts';
import { useForgetting, useSetting } from '../../state/scene/settings.ts';
import { FINEST, type Axis, type Interval, type Scale } from '../axes/axis.ts';
import type { Viewport } from '../viewport.ts';

export type ZoomAxes = 'both' | 'x';

const interval = v.pipe(
  v.tuple([v.pipe(v.number(), v.finite()), v.pipe(v.number(), v.finite())]),
  v.check(([from, to]) => Math.abs(to - from) > FINEST * Math.abs(from)),
);
const ZoomSchema = v.optional(v.object({ of: v.string(), x: interval, y: v.optional(interval) }));

export interface Zoom {
  x: Axis;
  y: Axis;
  zoomed: boolean;
  set: (x: Interval, y?: Interval) => void;
  reset: () => void;
}

/** Whether a window on a plot has anything in it. */
export type Shows = (x: Interval, y: Interval) => boolean;

export const overlap = (a: Interval, b: Interval): boolean =>
  Math.min(...a) <= Math.max(...b) && Math.min(...b) <= Math.max(...a);

/** How much a window has in it. */
const [NOTHING, PART_OF_THE_AXES, CURVES] = [0, 1, 2];

/** By zoom: the problem that it was aimed at, and how much it showed of that. */
const aims = new WeakMap<object, { equations?: string; showed: number }>();

/**
 * The axes as the user has zoomed them. A zoom holds only while the plot shows the same `subject`, and gives way when an
 * edit of the problem leaves it empty. One that was aimed at nothing stays.
 */
export function useZoomedAxes(name: string, subject: string, x: Axis, y: Axis, shows?: Shows): Zoom {
  const [stored, store] = useSetting(name, ZoomSchema, undefined);
  const equations = useProblem()?.equations;
  const kept = stored?.of === subject ? stored : undefined;
  function showing({ x: across, y: up = y.domain }: NonNullable<typeof kept>): number {
    if (!overlap(across, x.domain) || !overlap(up, y.domain)) return NOTHING;
    return (shows?.(across, up) ?? true) ? CURVES : PART_OF_THE_AXES;
  }
  // In a drag the axes keep still, and nothing is judged.
  const judged = isDragging() ? undefined : kept;
  useEffect(() => {
    if (!judged) return;
    const aim = aims.get(judged) ?? { equations, showed: NOTHING };
    // The runs may still be on their way.
    if (aim.equations === equations && aim.showed < CURVES)
      aims.set(judged, { equations, showed: Math.max(aim.showed, showing(judged)) });
  });
  const aim = judged && aims.get(judged);
  const givesWay = judged && aim && aim.equations !== equations && showing(judged) < aim.showed;
  useForgetting(name, givesWay);
  const current = givesWay ? undefined : kept;
  const within = (axis: Axis, domain?: Interval) =>
    domain && (!axis.log || Math.min(...domain) > 0) ? { ...axis, domain } : axis;
  return {
    x: within(x, current?.x),
    y: within(y, current?.y),
    zoomed: current !== undefined,
    set: (xDomain, yDomain) => {
      const next = { of: subject, x: xDomain, y: yDomain };
      if (v.is(ZoomSchema, next)) store(next);
    },
    reset: () => store(undefined),
  };
}

/** The picture's pixel p moves to k·p + shift. */
interface Move {
  k: number;
  dx: number;
  dy: number;
}

function moved(scale: Scale, k: number, shift: number): Interval {
  const [from, to] = scale.range().map((pixel) => scale.invert((pixel - shift) / k));
  return [from, to];
}

/** Whether the wheel is needed for scrolling here. If so, zooming takes Ctrl or a pinch. */
function scrolls(element: Element | null): boolean {
  if (!element) return window.parent !== window;
  const scrollable = element === document.scrollingElement || getComputedStyle(element).overflowY === 'auto';
  return (scrollable && element.scrollHeight > element.clientHeight + 1) || scrolls(element.parentElement);
}

function startsGesture(event: WheelEvent | MouseEvent | TouchEvent): boolean {
  const target = event.target as Element;
  if (event instanceof WheelEvent) return event.ctrlKey || !scrolls(target);
  if (target.closest('.handle')) return false;
  // One finger scrolls the page; two zoom and pan.
  return 'touches' in event ? event.touches.length > 1 : event.button === 0;
}

const KEY_ZOOM = 1.5;
const KEY_PAN = 0.15;

/** Wheel, drag and pinch on `element`, whose origin is the frame's. Returns the handler for the keys. */
export function useZoomGestures(
  element: SVGGElement | null,
  viewport: Viewport,
  axes: ZoomAxes,
  state: Zoom,
) {
  function apply({ k, dx, dy }: Move, only: ZoomAxes = axes): void {
    const y = only === 'both' ? moved(viewport.y, k, dy) : moved(viewport.y, 1, 0);
    state.set(moved(viewport.x, k, dx), axes === 'both' ? y : undefined);
  }
  const onGesture = useEffectEvent(apply);
  const onReset = useEffectEvent(state.reset);

  useEffect(() => {
    if (!element) return undefined;
    // The scene holds the domains, so of d3's transform only the change since the last event matters.
    let last = zoomIdentity;
    const behaviour = zoom<SVGGElement, unknown>()
      .filter(startsGesture)
      .clickDistance(4)
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGGElement, unknown>) => {
        const k = transform.k / last.k;
        const move = { k, dx: transform.x - k * last.x, dy: transform.y - k * last.y };
        last = transform;
        onGesture(move, (sourceEvent as MouseEvent).altKey ? 'x' : undefined);
      });
    const selection = select(element).property('__zoom', last).call(behaviour);
    selection.on('dblclick.zoom', () => onReset());
    return () => void selection.on('.zoom', null);
  }, [element]);

  return (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey) return;
    const { width, height } = viewport;
    const scale = (k: number) => apply({ k, dx: ((1 - k) * width) / 2, dy: ((1 - k) * height) / 2 });
    const pan = (x: number, y: number) => apply({ k: 1, dx: x * KEY_PAN * width, dy: y * KEY_PAN * height });
    const actions: Record<string, (() => void) | undefined> = {
      '+': () => scale(KEY_ZOOM),
      '=': () => scale(KEY_ZOOM),
      '-': () => scale(1 / KEY_ZOOM),
      '0': state.reset,
      ...(event.shiftKey && {
        ArrowLeft: () => pan(1, 0),
        ArrowRight: () => pan(-1, 0),
        ArrowUp: () => pan(0, 1),
        ArrowDown: () => pan(0, -1),
      }),
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };
}
