// What the equations spell out and a step may not notice: jumps of f, and pulses that lie between two nodes.
import { maxDistance, maxNorm } from '../../linalg/vector.ts';
import { uncounted } from '../../expression/code/field-source.ts';
import type { Problem, Switch } from '../../expression/problem.ts';
import { chordPath, crossings, hiddenPulse, linePath, pointOn, type Path } from './crossings.ts';

/** A place that a run went past. It is `timed` if it is known beforehand, and so could have been landed on. */
export interface Passed {
  kind: 'jump' | 'pulse' | 'sticks';
  t: number;
  timed: boolean;
}

/** f is compared this close to a switch, as a share of the path, and `WIDER` times as far away. */
const CLOSE = 1e-9;
const WIDER = 1000;
/** A change of f smaller than this share of it may be rounding. */
const NOISE = 1e-12;
/** Shorter steps are looked at together, so that the watch costs a long run next to nothing. */
const MOST_LOOKS = 1 << 14;
/** The watch ends after so many crossings, and takes so many from one step. */
const MOST_CROSSINGS = { inAll: 1000, inOneStep: 16 };
/** A smooth pulse is hidden if both ends of a step see less than e^−RISE of it. */
const RISE = 10;

export function slopeOn(problem: Problem, path: Path, t: number): Float64Array {
  const slope = new Float64Array(path.n);
  uncounted(problem)(t, pointOn(path, t), slope);
  return slope;
}

/** Across a jump, the change of f does not shrink with the distance. Where f is not known, a jump is assumed. */
export function jumpsAt(problem: Problem, path: Path, t: number): boolean {
  const close = Math.max(CLOSE * Math.abs(path.to - path.from), 16 * Number.EPSILON * Math.abs(t));
  const [narrow, wide] = [close, WIDER * close].map((gap) =>
    maxDistance(slopeOn(problem, path, t - gap), slopeOn(problem, path, t + gap)),
  );
  return !(narrow <= Math.max(wide / 10, NOISE * maxNorm(slopeOn(problem, path, t))));
}

/** Whether the slopes on both sides of a jump lead back to it, so that no solution leaves it (Filippov 1988). */
export function sticksAt(problem: Problem, { g, dependsOnState }: Switch, path: Path, t: number): boolean {
  const little = WIDER * CLOSE * Math.abs(path.to - path.from) * Math.sign(problem.tEnd - problem.t0);
  const leadsBack = (side: number) => {
    const y = pointOn(path, side);
    const next = pointOn(linePath(side, y, little, slopeOn(problem, path, side)), side + little);
    return g(side, y) * (g(side + little, next) - g(side, y)) < 0;
  };
  return dependsOnState && leadsBack(t - little) && leadsBack(t + little);
}

/** Whether f at `t` lies outside all that it is at the two ends. */
function standsOut(problem: Problem, path: Path, t: number): boolean {
  const [start, end, inside] = [path.from, path.to, t].map((time) => slopeOn(problem, path, time));
  return inside.some((k, i) => !(Math.abs(2 * k - start[i] - end[i]) <= 2 * Math.abs(end[i] - start[i])));
}

/** Follows the nodes of a run, whatever its scheme, and keeps the first pulse or sticking, or else the first jump. */
export class JumpWatch {
  passed: Passed | undefined;
  private readonly problem: Problem;
  private switches: Switch[];
  private readonly y: Float64Array;
  private t: number;
  private steps = 0;
  private crossed = 0;

  /** A run that `lands` on the switches of f needs watching only for smooth pulses. */
  constructor(problem: Problem, lands: boolean) {
    this.problem = problem;
    this.switches = lands ? [] : problem.switches.filter((each) => each.mayJump || !each.dependsOnState);
    this.t = problem.t0;
    this.y = problem.y0.slice();
  }

  get hasWork(): boolean {
    return (this.passed?.kind ?? 'jump') === 'jump' && this.switches.length + this.problem.pulses.length > 0;
  }

  see(t: number, y: Float64Array): void {
    const { t0, tEnd } = this.problem;
    const h = t - this.t;
    this.steps++;
    if (!this.hasWork || h === 0 || (Math.abs(h / (tEnd - t0)) < 1 / MOST_LOOKS && t !== tEnd)) return;
    this.search(chordPath(this.t, this.y, t, y));
    this.t = t;
    this.y.set(y);
    this.steps = 0;
  }

  /** Stages on both sides of a jump can cancel, and hold the nodes still beside it. The tangent still leads there. */
  private stickingAhead(path: Path): number | undefined {
    const { problem } = this;
    const switches = this.switches.filter(({ dependsOnState }) => dependsOnState);
    if (switches.length === 0) return undefined;
    const h = (path.to - path.from) / this.steps;
    const tangent = linePath(path.from, this.y, h, slopeOn(problem, path, path.from));
    return switches
      .flatMap((each) =>
        crossings(each, tangent, { most: 1 }).filter(({ t }) => sticksAt(problem, each, tangent, t)),
      )
      .at(0)?.t;
  }

  private search(path: Path): void {
    const { problem } = this;
    const found = this.switches
      .flatMap((each) =>
        crossings(each, path, { most: MOST_CROSSINGS.inOneStep }).map(({ t }) => ({ ...each, t })),
      )
      .sort((a, b) => Math.abs(a.t - path.from) - Math.abs(b.t - path.from));
    if ((this.crossed += found.length) > MOST_CROSSINGS.inAll) this.switches = [];

    const jumps = found.filter(({ mayJump, t }) => mayJump && jumpsAt(problem, path, t));
    if (jumps.length > 0) this.passed ??= { kind: 'jump', t: jumps[0].t, timed: !jumps[0].dependsOnState };
    const sticky = jumps.find((jump) => sticksAt(problem, jump, path, jump.t))?.t ?? this.stickingAhead(path);
    if (sticky !== undefined) this.passed = { kind: 'sticks', t: sticky, timed: false };
    if (sticky !== undefined || this.steps > 1) return;

    const smooth = hiddenPulse(problem.pulses, path, RISE);
    const middles = [
      ...found.slice(1).map((end, i) => ({
        t: (found[i].t + end.t) / 2,
        timed: !found[i].dependsOnState && !end.dependsOnState,
      })),
      ...(smooth === undefined ? [] : [{ t: smooth, timed: false }]),
    ];
    const pulse = middles.find(({ t }) => standsOut(problem, path, t));
    if (pulse) this.passed = { kind: 'pulse', ...pulse };
  }
}
