import type { Problem } from '../expression/problem.ts';
import type { Construction } from './construction.ts';
import type { Norm } from './control/norm.ts';

/** One evaluation k = f(t, Y). */
export interface Stage {
  t: number;
  Y: Float64Array;
  k: Float64Array;
}

/** One round of Newton's method on the stage equations. */
export interface NewtonIteration {
  /** The stages that are solved together in this round, from `first` on, and their values after it. */
  first: number;
  stages: Stage[];
  /** The largest change that the round made to a stage value. */
  correction: number;
}

/** A construction, carried out. Most attempts have one pass; step doubling has three. */
export interface Pass extends Construction {
  /** What sets it apart, where an attempt has several: "first half step". */
  label?: string;
  /** TeX, where the usual names for a whole or half step would be wrong. `length` is that of the whole attempt. */
  names?: Partial<Record<'t' | 'y' | 'h' | 'length' | 'result' | 'next' | 'other', string>>;
  t: number;
  /** The unit of its rows. If that is not the length of the step, `lengthLine` works the length out. */
  h: number;
  lengthLine?: Line;
  y: Float64Array;
  stages: Stage[];
  /** Where the first slope came from, if it was not evaluated for this pass. */
  reused?: 'last-stage' | 'same-start';
  /** Whether the stages come from elsewhere, as in a quadrature. They then get no frames of their own. */
  stagesGiven?: boolean;
  /** Present for an implicit method. Its first guess is the start of the step, unless it was `followed` from a shorter step. */
  newton?: { iterations: NewtonIteration[]; converged: boolean; followed?: boolean };
  /** Whether it was given up after these stages, short of its sum. `result` is then the last value that it reached. */
  unfinished?: boolean;
  result: Float64Array;
  /** A second result, which is compared with the first even where no estimate is made. */
  other?: Float64Array;
}

/** How the error of an attempt was estimated. */
export interface Estimate {
  kind: 'embedded' | 'combined' | 'doubling';
  /** The second result, which the attempt's own is compared with. */
  other: Float64Array;
  /** Δ: the difference of the two results, over 2^p − 1 for step doubling. */
  delta: Float64Array;
  /** The tolerance of each component. */
  scale: Float64Array;
  norm?: Norm['name'];
  /** For `combined`: the scaled norms of the two estimates that make up `err`. */
  parts?: [number, number];
  perUnitStep: boolean;
  /** The estimate over the tolerance. */
  err: number;
  /** Any error vector, measured as `delta` is. The true local error is put beside `err` with this. */
  measure: (error: Float64Array) => number;
}

/** What the controller made of an attempt. It proposes h · safety · err^(−alpha) · errPrevious^beta. */
export interface Verdict {
  accepted: boolean;
  safety: number;
  alpha: number;
  /** Whether `alpha` is an exponent that the controller keeps for rejections, and not its usual α. */
  retry?: boolean;
  /** 0 for the I controller, and after a rejection. */
  beta: number;
  errPrevious: number;
  /** The factor that the formula gives, before any limit. */
  proposed: number;
  /** The step that was aimed at, if the attempt was given up before its end. */
  h?: number;
  /** The step that was tried next. Absent when the run ended here. */
  nextH?: number;
  /** Why `nextH` is not h · proposed, as a clause: "a step may grow at most 10-fold". */
  limit?: string;
}

/** One line of a derivation, as TeX: `left` = `right`. A line without `left` continues the one above. */
export interface Line {
  left?: string;
  right: string;
}

/** A point of the (t, y) space. */
export interface Spot {
  t: number;
  y: Float64Array;
}

/** Something that a scheme does in an attempt beyond applying a tableau. It gets a frame of its own. */
export interface Remark {
  /** A few words: "Quench". */
  title: string;
  /** One or two plain sentences, with mathematics between dollar signs. */
  sentence: string;
  /** The formulae, with the numbers of one component in them. */
  lines: (component: number) => Line[];
  /** Named points to draw, the main one first. Those at the end of the step are also shown magnified. Without any, the results stay on show. */
  points?: (Spot & { tex: string })[];
  /** Lines to draw. One of two points may be an arrow. */
  paths?: { through: Spot[]; arrow?: boolean; dashed?: boolean }[];
  /** Errors to show as bars, each over its tolerance. */
  readings?: { name: string; ratio: number }[];
  /** The frame that it follows: a stage of a pass, or else the pass's sum. By default it ends the attempt. */
  after?: { pass: number; stage?: number };
}

/** All that happened inside one attempt, replayed by the code that took it. */
export interface StepDetail {
  t: number;
  h: number;
  y: Float64Array;
  passes: Pass[];
  result: Float64Array;
  /** With delays: the ordinary equation that this attempt solves, given the run's own past. */
  ordinary?: Problem;
  estimate?: Estimate;
  verdict?: Verdict;
  remarks?: Remark[];
}

/** What the code that took an attempt can tell of it. */
export type Description = Pick<StepDetail, 'passes' | 'estimate'>;

/** Every evaluation of f in an attempt. */
export const stagesOf = ({ passes }: Description): Stage[] => passes.flatMap(({ stages }) => stages);

/** The second result of an attempt, if it has one. */
export const otherResultOf = ({ passes, estimate }: Description) => estimate?.other ?? passes.at(-1)?.other;

export const newtonFailed = ({ passes }: Description): boolean =>
  passes.some(({ newton }) => newton?.converged === false);

/** The solution between the two ends of a step. */
export type Interpolant = (t: number, out: Float64Array) => void;
