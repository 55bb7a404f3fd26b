// What the equations spell out and a step may not notice: jumps and poles of f, and pulses between two nodes.
import { hull } from '../../expression/code/enclosure.ts';
import type { Problem, Switch } from '../../expression/problem.ts';
import { following } from '../../expression/with-past.ts';
import { pieceIn } from '../delays/delayed-stepper.ts';
import { evaluatePiece, type Piece } from '../dense/piece.ts';
import { chordPath, crossings, hiddenPulse, linePath, type Path } from './crossings.ts';
import { closeTo, jumpsAt, slopeOn, standsOut, sticksAt } from './jumps.ts';

/** A place that a run went past. It is `timed` if it is known beforehand, and so could have been landed on. */
export interface Passed {
  kind: 'jump' | 'pole' | 'pulse' | 'sticks';
  t: number;
  timed: boolean;
}

/** What a run does about the switches of f. */
export interface Care {
  /** Whether it lands on them, and on those that a delay brings back from the history. */
  lands: boolean;
  landsOnEchoes: boolean;
  /** Whether it evaluates f at the very start of a step, and at the very end. */
  ends: [boolean, boolean];
}

/** Shorter steps are looked at together, so that the watch costs a long run next to nothing. */
const MOST_LOOKS = 1 << 14;
/** The watch ends after so many crossings, and takes so many from one step. */
const MOST_CROSSINGS = { inAll: 1000, inOneStep: 16 };
/** A smooth pulse is hidden if both ends of a step see less than e^−RISE of it. */
const RISE = 10;
/** Some stage sees a pulse that fills this share of the step. */
const WIDE_PULSE = 0.5;

/** The kinks and jumps of the history, one delay later. */
const echoesOf = ({ delays }: Problem): Switch[] =>
  (delays?.kinks.flatMap((t) => delays.lags.map((lag) => t + lag)) ?? []).map((echo) => ({
    g: (t) => t - echo,
    bounds: ([early, late]) => hull(early - echo, late - echo),
    dependsOnState: false,
    mayJump: true,
  }));

/** Follows the nodes of a run, whatever its scheme. It keeps the first jump that it passed, until it meets worse. */
export class JumpWatch {
  passed: Passed | undefined;
  private readonly problem: Problem;
  private readonly care: Care;
  /** Those of the steps so far. Delayed values are read from them. */
  private readonly chords: Piece[] = [];
  private readonly hasDelays: boolean;
  private switches: Switch[];
  private readonly y: Float64Array;
  private t: number;
  private steps = 0;
  private crossed = 0;

  constructor(problem: Problem, care: Care) {
    this.problem = following(problem, (t, out) => evaluatePiece(pieceIn(this.chords)(t), t, out));
    this.hasDelays = problem.delays !== undefined;
    this.care = care;
    this.switches = [
      ...(care.lands ? [] : this.problem.switches.filter((each) => each.mayJump || !each.dependsOnState)),
      ...(care.landsOnEchoes ? [] : echoesOf(problem)),
    ];
    this.t = problem.t0;
    this.y = problem.y0.slice();
  }

  get hasWork(): boolean {
    const { pulses, poles } = this.problem;
    return (
      (this.passed?.kind ?? 'jump') === 'jump' && this.switches.length + pulses.length + poles.length > 0
    );
  }

  see(t: number, y: Float64Array): void {
    const { t0, tEnd } = this.problem;
    const h = t - this.t;
    this.steps++;
    if (!this.hasWork || h === 0 || (Math.abs(h / (tEnd - t0)) < 1 / MOST_LOOKS && t !== tEnd)) return;
    const path = chordPath(this.t, this.y, t, y);
    if (this.hasDelays) this.chords.push(...path.pieces);
    this.search(path);
    this.t = t;
    this.y.set(y);
    this.steps = 0;
  }

  private search(path: Path): void {
    const { problem } = this;
    const found = this.switches
      .flatMap((each) =>
        crossings(each, path, { most: MOST_CROSSINGS.inOneStep }).map(({ t }) => ({ ...each, t })),
      )
      .sort((a, b) => Math.abs(a.t - path.from) - Math.abs(b.t - path.from));
    if ((this.crossed += found.length) > MOST_CROSSINGS.inAll) this.switches = [];
    // A zero at the very start is no crossing, but the first slope may still be that of the wrong side.
    const atStart = path.from === problem.t0 ? this.switches.map((each) => ({ ...each, t: path.from })) : [];

    const jump = [...atStart.filter(({ g, t }) => g(t, this.y) === 0), ...found].find(
      ({ mayJump, t }) => !this.passed && mayJump && this.stumbles(path, t),
    );
    if (jump) this.passed = { kind: 'jump', t: jump.t, timed: !jump.dependsOnState };
    this.passed = this.pole(path) ?? this.sticking(path) ?? this.pulse(path, found) ?? this.passed;
  }

  /** A jump on a node does harm only to a stage that sits on it and gets the formula of the other side. */
  private stumbles(path: Path, t: number): boolean {
    const { problem, care } = this;
    const node = [path.from, path.to].find((end) => Math.abs(end - t) <= closeTo(path, t));
    if (node === undefined) return jumpsAt(problem, path, t);
    return (
      (care.ends[0] && node !== problem.tEnd && jumpsAt(problem, path, node, [0, 1])) ||
      (care.ends[1] && node !== problem.t0 && jumpsAt(problem, path, node, [-1, 0]))
    );
  }

  private pole(path: Path): Passed | undefined {
    const times = this.problem.poles.flatMap((pole) => crossings(pole, path, { most: 1 }));
    const pole = times.find(({ t, pole: ofDivisor }) => !ofDivisor && jumpsAt(this.problem, path, t));
    return pole && { kind: 'pole', t: pole.t, timed: false };
  }

  /** Stages on both sides of a jump can cancel, and hold the nodes still beside it. The tangent still leads there. */
  private sticking(chord: Path): Passed | undefined {
    const { problem } = this;
    const switches = this.switches.filter(({ dependsOnState }) => dependsOnState);
    if (switches.length === 0) return undefined;
    const h = (chord.to - chord.from) / this.steps;
    const tangent = linePath(chord.from, this.y, h, slopeOn(problem, chord, chord.from));
    for (const path of [chord, tangent])
      for (const each of switches) {
        const t = crossings(each, path, { most: 1 }).at(0)?.t;
        if (t !== undefined && sticksAt(problem, each, path, t)) return { kind: 'sticks', t, timed: false };
      }
    return undefined;
  }

  private pulse(path: Path, found: (Switch & { t: number })[]): Passed | undefined {
    if (this.steps > 1) return undefined;
    const smooth = hiddenPulse(this.problem.pulses, path, RISE);
    const between = found.slice(1).flatMap((end, i) => {
      const start = found[i];
      const isBrief = (end.t - start.t) / (path.to - path.from) < WIDE_PULSE;
      const apart = Math.abs(end.t - start.t) > closeTo(path, end.t);
      return isBrief && apart
        ? { t: (start.t + end.t) / 2, timed: !start.dependsOnState && !end.dependsOnState }
        : [];
    });
    const middles = [...between, ...(smooth === undefined ? [] : [{ t: smooth, timed: false }])];
    const pulse = middles.find(({ t }) => standsOut(this.problem, path, t));
    return pulse && { kind: 'pulse', ...pulse };
  }
}
