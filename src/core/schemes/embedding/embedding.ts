import type { Problem } from '../../expression/problem.ts';
import type { TableauStepper } from '../../stepping/stepper.ts';
import type { Watcher } from '../../stepping/march.ts';
import { stepEnd } from '../../stepping/trace/replay.ts';
import type { StepDetail } from '../../stepping/step-detail.ts';
import { weightsOf, type Weights } from '../../stepping/step.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import type { ExtraColumn, Trace } from '../../stepping/trace/trace.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import type { ChoiceOption } from '../options.ts';
import { Unsuited } from '../unsuited.ts';
import { embeddingRemarks } from './remarks.ts';

export const EMBEDDING = {
  kind: 'choice',
  label: 'Error embedding',
  help: 'Adds a pair’s estimate e to its low-order result φ. Doing so in every step is the same as advancing with the high-order row.',
  choices: [
    { value: 'off', label: 'Off' },
    { value: 'embedded', label: 'Embedded: add e every step' },
    { value: 'plain', label: 'Plain: add e at the end' },
  ],
  default: 'off',
} as const satisfies ChoiceOption;

export interface EmbeddingOptions {
  embedding?: (typeof EMBEDDING.choices)[number]['value'];
  advance: Weights;
  estimate?: string;
}

/** What the option changes in a scheme. */
export interface Embedding {
  /** The row that advances. */
  weights: Weights;
  /** They must be the first of the plan's extras. */
  extras: ExtraColumn[];
  notes: string[];
  /** Fills the extra columns. */
  watch(stepper: TableauStepper, trace: TraceWriter): Watcher[];
  /** A replayed attempt, with its remarks. */
  explain(detail: StepDetail, trace: Trace, row: number): StepDetail;
}

/** The extra column that holds the low-order result. */
export const PHI = 'phi';

const NOTES = {
  embedded: 'Embedded: e is added in every step. This is local extrapolation.',
  plain: 'Plain: the low order is carried on, and only the last e is added.',
};

function rowsByOrder({ name, bHat, order, embeddedOrder }: RungeKutta): { high: Weights; low: Weights } {
  const second = embeddedOrder ?? order;
  if (bHat && order > second) return { high: 'b', low: 'bHat' };
  if (bHat && order < second) return { high: 'bHat', low: 'b' };
  throw new Unsuited(
    `Error embedding needs two rows of weights of different orders, and ${name} has ${bHat ? `two of order ${order}` : 'only one'}.`,
    { label: 'Use Fehlberg 4(5)', run: { method: 'fehlberg-4-5' } },
    { label: 'Turn embedding off', run: { embedding: undefined } },
  );
}

/**
 * Bu, Jung & Kim 2016, (2.5) and (2.6): each step leaves from φ + e, where e = h Σ (high_i − low_i) k_i.
 * That sum is the high-order result (their Remark 2.1), so the high row advances and φ is found from it.
 */
export function embed({ y0, tEnd, f }: Problem, method: RungeKutta, options: EmbeddingOptions): Embedding {
  const { embedding = 'off', advance } = options;
  if (embedding === 'off')
    return { weights: advance, extras: [], notes: [], watch: () => [], explain: (detail) => detail };
  const { high, low } = rowsByOrder(method);
  if (options.estimate === 'doubling')
    throw new Unsuited('Error embedding adds the estimate of a pair, and step doubling makes another.', {
      label: 'Use the pair’s estimate',
      run: { estimate: undefined },
    });
  const embedded = embedding === 'embedded';
  const weights = embedded ? high : low;
  const differences = weightsOf(method, high).map((b, i) => b - weightsOf(method, low)[i]);
  const width = y0.length;

  /** φ and φ + e, one after the other, for a step that gave `result`. */
  function split(h: number, k: Float64Array[], result: Float64Array, out: Float64Array): void {
    for (let i = 0; i < width; i++) {
      let slope = 0;
      for (let j = 0; j < differences.length; j++) slope += differences[j] * k[j][i];
      out[i] = embedded ? result[i] - h * slope : result[i];
      out[width + i] = embedded ? result[i] : result[i] + h * slope;
    }
  }

  // The run's own curve is one of the two, so only the other is shown.
  const shown = (label: string) => ({ shown: { as: 'solution', label } as const });
  return {
    weights,
    extras: [
      { name: PHI, width, ...(embedded && shown('φ, before e is added')) },
      { name: 'phiPlusE', width, ...(!embedded && shown('φ + e, not carried on')) },
    ],
    notes: [
      NOTES[embedding],
      ...(advance === 'bHat' && weights === 'b' ? ['So the first row advances, and not the second.'] : []),
    ],
    watch({ last: step }, { extras }) {
      const both = extras.subarray(0, 2 * width);
      const fill: Watcher = (_, to, cut) => {
        // An event ends the run inside a step, where there is no e.
        split(cut ? 0 : step.h, step.stages.k, to.y, both);
        if (to.t === tEnd) to.y.set(both.subarray(width));
        return undefined;
      };
      return [fill];
    },
    explain(detail, trace, row) {
      if (!trace.accepted(row) || stepEnd(trace, row) !== trace.t(row)) return detail;
      const both = new Float64Array(2 * width);
      const slopes = detail.passes[0].stages.map(({ k }) => k);
      split(detail.h, slopes, detail.result, both);
      const [phi, tip] = [both.subarray(0, width), both.subarray(width)];
      const nextSlope = trace.t(row) === tEnd ? undefined : y0.slice();
      if (nextSlope) f(trace.t(row), detail.result, nextSlope);
      const step = trace.nodeBefore(row) + 1;
      const remarks = embeddingRemarks(detail, { embedded, step, phi, tip, nextSlope });
      return { ...detail, remarks: [...(detail.remarks ?? []), ...remarks] };
    },
  };
}
