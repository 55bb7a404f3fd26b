import type { Scene } from '../../scene/schema.ts';
import { isShown } from '../../state/scene/display.ts';

export type FrameRange = NonNullable<Scene['display']['range']>;
export type Place = FrameRange['from'];
export type Direction = 'next' | 'previous';

/** Negative if `a` comes before `b`. */
export const compare = (a: Place, b: Place): number => a.attempt - b.attempt || a.frame - b.frame;

const LAST = Number.MAX_SAFE_INTEGER;

/** The frames that the clicker steps through: the whole run, except in an embed. */
export function rangeOf(scene: Scene, opening: Scene): FrameRange | undefined {
  if (!scene.display.embed) return { from: { attempt: 1, frame: 0 }, to: { attempt: LAST, frame: LAST } };
  if (scene.display.range) return scene.display.range;
  const { attempt, frame } = opening.cursor;
  return isShown(scene, 'stages') ? { from: { attempt, frame }, to: { attempt, frame: LAST } } : undefined;
}

/**
 * Where a press leads from `now`, if anywhere, in a run of `attempts` with `framesIn(attempt)` frames each.
 * From outside the range, a press towards it leads to its nearer end.
 */
export function placeAfter(
  now: Place,
  direction: Direction,
  range: FrameRange,
  attempts: number,
  framesIn: (attempt: number) => number,
): Place | undefined {
  const within = (place: Place, frameBeyond = place.frame): Place => {
    const attempt = Math.min(place.attempt, attempts);
    return {
      attempt,
      frame: Math.min(place.attempt > attempts ? frameBeyond : place.frame, framesIn(attempt) - 1),
    };
  };
  const [from, to] = [within(range.from), within(range.to, LAST)];
  const { attempt, frame } = now;
  if (direction === 'next') {
    if (compare(now, to) >= 0) return undefined;
    if (compare(now, from) < 0) return from;
    return frame + 1 < framesIn(attempt) ? { attempt, frame: frame + 1 } : { attempt: attempt + 1, frame: 0 };
  }
  if (compare(now, from) <= 0) return undefined;
  if (compare(now, to) > 0) return to;
  return frame > 0 ? { attempt, frame: frame - 1 } : within({ attempt: attempt - 1, frame: LAST });
}
