import { replayInterpolant } from '../../stepping/trace/replay.ts';
import { tableauStability } from '../stability.ts';
import type { TableauScheme } from '../scheme.ts';
import { QuenchStepper } from './stepper.ts';
import { integrate } from './integrate.ts';
import { DEFAULT_METHODS, OPTIONS } from './options.ts';
import { replay } from './replay.ts';
import { settle, type Settings } from './settings.ts';
import type { ExtraColumn } from '../../stepping/trace/trace.ts';
import { ERROR_ESTIMATE } from '../run.ts';

/** `carried`, `reference` and `relaxation` hold what the next attempt starts from; `tolerance` is what this one met. */
function columnsOf({ quench, reference, referenceEstimate }: Settings, n: number): ExtraColumn[] {
  const always: ExtraColumn[] = [
    { name: 'carried', width: n },
    { name: 'relaxation', width: 1 },
    { name: 'tolerance', width: 1, shown: { as: 'tolerance', label: 'tolerance' } },
  ];
  const judged: ExtraColumn[] = [
    { name: 'reference', width: n, shown: { as: 'solution', label: `order-${reference.order} reference` } },
    { name: ERROR_ESTIMATE, width: n, shown: { as: 'estimate', label: 'estimate' } },
  ];
  const doubted: ExtraColumn[] = [
    { name: 'referenceError', width: n },
    { name: 'referenceErrorSize', width: 1, shown: { as: 'error', label: 'reference’s error, estimated' } },
  ];
  return [...always, ...(quench ? judged : []), ...(quench && referenceEstimate !== 'off' ? doubted : [])];
}

/** RKrvQz: local extrapolation with quenching (Prentice 2011). */
export const quench: TableauScheme<typeof OPTIONS> = {
  id: 'quench',
  name: 'Quenching',
  summary:
    'A high-order reference runs alongside, and resets the solution when its global error nears the tolerance. The three default formulae are our choice.',
  defaultMethod: DEFAULT_METHODS.method,
  options: OPTIONS,

  plan(problem, method, options) {
    const { settings, notes } = settle(problem, method, options);
    const { rtol, atol, firstStep, delta, ratio } = settings;
    return {
      name: `RK${method.order}${options.middle.order}${options.quench ? `Q${options.reference.order}` : ''}`,
      accuracy: { kind: 'tolerance', rtol, atol },
      weights: 'b',
      extras: columnsOf(settings, problem.y0.length),
      effective: { rtol, atol, firstStep, quench: settings.quench },
      notes,
      globalNorm: (error, y) => delta * ratio(error, y),
      stability: () => tableauStability(method),
      refinement: { method: settings.reference, weights: 'b', parts: 2 },
      integrate: (trace) => integrate(problem, settings, trace),
      replay: (trace, row) => replay(problem, settings, trace, row),
      interpolant: (trace, row) => replayInterpolant(new QuenchStepper(problem, settings), trace, row),
    };
  },
};
