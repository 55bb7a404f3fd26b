import type { Delays, Problem } from '../../expression/problem.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import type { TableauStepper } from '../stepper.ts';
import { delayedStepper, pieceIn } from './delayed-stepper.ts';
import { makeStep } from '../make-step.ts';
import type { Norm } from '../control/norm.ts';
import { hermitePiece, interpolantOf, quadraticPiece, type Piece } from '../dense/piece.ts';
import { MOST_REFINEMENTS, refined } from './refined-piece.ts';
import { replayAttempt, replayInterpolant } from '../trace/replay.ts';
import type { Interpolant, StepDetail } from '../step-detail.ts';
import type { Step } from '../step.ts';
import type { TraceWriter } from '../trace/trace-writer.ts';
import { columnCount, type ExtraColumn, type Trace } from '../trace/trace.ts';

/** Higham 1993 names an interpolant by its local order: L3 is a quadratic, and L4 the cubic Hermite interpolant. */
export type DelayInterpolant = 'own' | 'L4' | 'L3';

const CUBIC_TERMS = 4;
const ROUGH_PAST =
  'Between some nodes the run’s own past misses the tolerance, and so may the delayed values. Set a smaller largest step.';

/** What a run remembers of its own past: nothing, unless the problem has delays. */
export interface Memory {
  /** They must be the last of the plan's extras. */
  extras: ExtraColumn[];
  start: (trace: TraceWriter) => TableauStepper;
  replay: (trace: Trace, row: number) => StepDetail;
  interpolant: (trace: Trace, row: number) => Interpolant;
}

export interface MemorySettings {
  method: RungeKutta;
  interpolant: DelayInterpolant;
  /** How many pieces an attempt has of its own. */
  parts: number;
  stepperOn: (problem: Problem, record: boolean) => TableauStepper;
  /** The tolerance to which an `own` past is refined, where the method's interpolant cannot be relied on to meet it. */
  refineTo?: Norm;
}

/** No stage may ask for a value from inside its own step. */
export const longestStep = ({ delays }: Problem, { c }: RungeKutta): number =>
  delays ? delays.lags[0] / Math.max(1, ...c) : Infinity;

export function planMemory(problem: Problem, settings: MemorySettings): Memory {
  if (problem.delays) return delayMemory(problem, problem.delays, settings);
  let made: TableauStepper | undefined;
  const replayer = () => (made ??= settings.stepperOn(problem, true));
  return {
    extras: [],
    start: () => settings.stepperOn(problem, false),
    replay: (trace, row) => replayAttempt(replayer(), trace, row),
    interpolant: (trace, row) => replayInterpolant(replayer(), trace, row),
  };
}

/** Each accepted step writes its interpolant into the trace, so that a replay need not go back to the start. */
function delayMemory(problem: Problem, delays: Delays, settings: MemorySettings): Memory {
  const { method, interpolant, stepperOn } = settings;
  const n = problem.y0.length;
  const parts = interpolant === 'own' ? settings.parts : 1;
  const norm = interpolant === 'own' ? settings.refineTo : undefined;
  const terms = interpolant === 'own' ? mostTerms(method) : CUBIC_TERMS;
  const width = n * Math.max(terms, norm ? CUBIC_TERMS + MOST_REFINEMENTS : 0);
  // A stage with c < 0 looks back further than the delay.
  const reach = Math.max(...delays.lags) * (2 - Math.min(0, ...method.c));

  function piecesAt(trace: Trace, row: number): Piece[] {
    const [t, h] = [trace.t(trace.startRow(row)), trace.h(row) / parts];
    const first = columnCount(trace.layout) - parts * width;
    return Array.from({ length: parts }, (_, part) => ({
      t: t + part * h,
      h,
      coefficients: new Float64Array(width).map((_, i) => trace.value(first + part * width + i, row)),
    }));
  }

  return {
    extras: [{ name: 'interpolant', width: parts * width }],
    start(trace) {
      const kept: Piece[] = [];
      const columns = trace.extras.subarray(-parts * width);
      let latest: Piece[] | undefined;
      const { stepper } = delayedStepper(problem, delays, pieceIn(kept), (posed) => stepperOn(posed, false));
      let probe: Step | undefined;
      function refine(piece: Piece): Piece {
        if (!norm) return piece;
        probe ??= makeStep(stepper.last.problem, method, stepper.last.weights, { norm });
        const better = refined(piece, probe, norm);
        if (!better.met && !trace.notes.includes(ROUGH_PAST)) trace.notes.push(ROUGH_PAST);
        return better.piece;
      }
      const shape = interpolant === 'L3' ? quadraticPiece : hermitePiece;
      let shaped = (): Piece[] => [];
      const pieces = () => (latest ??= interpolant === 'own' ? stepper.pieces().map(refine) : shaped());
      return {
        ...stepper,
        take(from, h, to) {
          latest = undefined;
          shaped = () => [shape(from, h, to)];
          return stepper.take(from, h, to);
        },
        pieces,
        accept(from) {
          columns.fill(0);
          pieces().forEach(({ coefficients }, part) => columns.set(coefficients, part * width));
          kept.push(...pieces());
          const half = kept.length >> 1;
          if (kept[half].t < from.t - reach) kept.splice(0, half);
        },
      };
    },
    replay(trace, row) {
      const pieceBefore = (t: number) => pieceIn(piecesAt(trace, trace.rowOfNode(trace.nodeAfter(t))))(t);
      const { stepper, ordinary } = delayedStepper(problem, delays, pieceBefore, (posed) =>
        stepperOn(posed, true),
      );
      return { ...replayAttempt(stepper, trace, row), ordinary };
    },
    interpolant: (trace, row) => interpolantOf(piecesAt(trace, row)),
  };
}

/** A piece is a cubic, the method's dense output, or a polynomial through its start, its stages and its end. */
function mostTerms({ dense, explicit, stages }: RungeKutta): number {
  const denseTerms = dense?.b.map((row) => row.length + 1) ?? [];
  return Math.max(CUBIC_TERMS, ...denseTerms, explicit ? 0 : stages + 2);
}
