import { formatNumber } from '../../base/format.ts';
import { InputError } from '../../base/input-error.ts';
import type { Problem } from '../../expression/problem.ts';
import { countSteps, timeResolution } from '../../stepping/control/fixed-pace.ts';
import { march, type Watcher } from '../../stepping/march.ts';
import type { Pace } from '../../stepping/control/pace.ts';
import { replayInterpolant } from '../../stepping/trace/replay.ts';
import type { TraceWriter } from '../../stepping/trace/trace-writer.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';
import { checkAdvance } from '../advance.ts';
import { asksForEqualSteps } from '../equal-steps.ts';
import { writeColumn } from '../extra-columns.ts';
import type { Values } from '../options.ts';
import type { Plan, TableauScheme } from '../scheme.ts';
import { builtStability } from '../stability.ts';
import { absoluteOrMixed } from '../tolerances.ts';
import { Unsuited } from '../unsuited.ts';
import { NodeStepper, type Settings } from './stepper.ts';
import { columnsOf, QUADRATURE_NODE, LESS_TANDEM } from './columns.ts';
import { controlledPace } from './controlled-pace.ts';
import { equalPace } from './equal-pace.ts';
import { DEFAULT_METHODS, OPTIONS } from './options.ts';
import { replay } from './replay.ts';
import { compositeMethod, compositeOrder, gaussRule, startsWithSlope } from './rule.ts';

const DEFAULT_SUBINTERVALS = 8;

type Given = Values<typeof OPTIONS>;

/** What the two ways of spacing have in common. */
function stepping(
  problem: Problem,
  settings: Settings,
  paceOf: (stepper: NodeStepper, trace: TraceWriter) => Pace,
) {
  return {
    name: `${settings.method.name} + GL${settings.rule.stages}`,
    weights: 'b',
    extras: columnsOf(settings, problem.y0.length),
    integrate(trace) {
      const stepper = new NodeStepper(problem, settings);
      const conclude: Watcher = (from, to, cut) => {
        const { tandem, carried, nodes } = stepper;
        if (!cut && nodes.length === 1)
          trace.mark({ kind: QUADRATURE_NODE, t: to.t, label: 'Reached by quadrature' });
        if (!tandem) return undefined;
        if (cut) {
          // The tandem must end where the event has cut the step.
          carried.moveTo(to.t);
          tandem.take(tandem.from, to.t - from.t, carried);
        }
        writeColumn(trace, 'tandem', carried.y);
        writeColumn(
          trace,
          LESS_TANDEM,
          to.y.map((v, i) => v - carried.y[i]),
        );
        return undefined;
      };
      return march({ stepper, pace: paceOf(stepper, trace), watchers: [conclude] }, trace);
    },
    replay: (trace, row) => replay(problem, settings, trace, row),
    interpolant: (trace, row) => replayInterpolant(new NodeStepper(problem, settings), trace, row),
  } satisfies Partial<Plan>;
}

function planEqual(problem: Problem, method: RungeKutta, { m, ...given }: Given): Plan {
  const rule = gaussRule(m);
  const length = Math.abs(problem.tEnd - problem.t0);
  const h = given.h ?? length / (given.steps ?? DEFAULT_SUBINTERVALS);
  if (h < length && h * rule.c[0] <= timeResolution(problem))
    throw new InputError(
      `A subinterval of ${formatNumber(h)} is too short for double precision to tell its nodes apart.`,
    );
  const shared = startsWithSlope(method) ? m - 1 + (method.fsal ? m : 0) : 0;
  return {
    ...stepping(problem, { method, rule }, (stepper, trace) => equalPace(problem, h, rule.c, stepper, trace)),
    accuracy: { kind: 'step', h: Math.min(h, length), order: compositeOrder(method, m) },
    effective: { spacing: 'equal', h, steps: countSteps(problem, h).steps },
    notes: checkAdvance(method, 'b'),
    stability: () =>
      builtStability(
        () => compositeMethod(method, m),
        `For RK${method.order}GL${m}, $h$ is the whole subinterval, quadrature included.`,
        method.explicit ? m * (method.stages + 1) - shared : undefined,
      ),
  };
}

function planControlled(problem: Problem, method: RungeKutta, { m, tandem, mode, ...given }: Given): Plan {
  if (method.order < 1 || tandem.order <= method.order)
    throw new Unsuited(
      method.order < 1
        ? `The weights of ${method.name} do not sum to 1, so no step is short enough.`
        : `The tandem method, ${tandem.name} (order ${tandem.order}), cannot judge ${method.name} (order ${method.order}): its order must be higher.`,
      { label: 'Use RK5GL3', run: { ...DEFAULT_METHODS, m: OPTIONS.m.default } },
      { label: 'Use equal subintervals', run: { spacing: 'equal' } },
    );
  const { tolerances, working, notes } = absoluteOrMixed(given);
  const settings = { method, rule: gaussRule(m), control: { tandem, mode, ...tolerances, rtol: working } };
  return {
    ...stepping(problem, settings, (stepper, trace) => controlledPace(problem, settings, stepper, trace)),
    accuracy: { kind: 'tolerance', ...tolerances },
    effective: { spacing: 'controlled', ...tolerances },
    proportional: true,
    notes,
    stability: () =>
      builtStability(
        () => tandem,
        `Under error control the tandem method, ${tandem.name}, carries the solution, so the region is its own.`,
        method.explicit && tandem.explicit
          ? method.stages + tandem.stages - 1 - (tandem.fsal ? 1 : 0)
          : undefined,
      ),
  };
}

/** RKrGLm: Runge–Kutta steps with Gauss–Legendre quadrature (Prentice 2008). */
export const gaussLegendre: TableauScheme<typeof OPTIONS> = {
  id: 'rk-gauss-legendre',
  name: 'Gauss–Legendre',
  summary:
    'After every few steps, a quadrature jumps from where they began, and leaves most of their error behind.',
  defaultMethod: DEFAULT_METHODS.method,
  options: OPTIONS,

  plan(problem, method, options) {
    const { spacing, rtol, atol } = options;
    const equal = spacing ? spacing === 'equal' : asksForEqualSteps(options) && (rtol ?? atol) === undefined;
    return (equal ? planEqual : planControlled)(problem, method, options);
  },
};
