// What becomes of a run's method when its scheme changes.
import { tryReading, type InputError } from '../core/base/input-error.ts';
import { planRun } from '../core/schemes/run.ts';
import type { Scheme } from '../core/schemes/scheme.ts';
import { Unsuited } from '../core/schemes/unsuited.ts';
import { equationsOf, methodOf, resolveMethod, resolveRun, schemeOf } from './resolve.ts';
import type { MethodRef, Run, Scene } from './schema.ts';

const planOf = (problem: Scene['problem'], run: Run) =>
  tryReading(() => planRun(resolveRun(equationsOf(problem), run)));

/** The run in another scheme, with its method written out and the options that the schemes share. */
export function inScheme(run: Run, scheme: Scheme): Run {
  const kept = Object.entries(run).filter(
    ([name, value]) =>
      value !== undefined && (name === 'set' || name === 'maxSteps' || Object.hasOwn(scheme.options, name)),
  );
  const method = tryReading(() => methodOf(run)).value ?? scheme.defaultMethod;
  return { ...Object.fromEntries(kept), method, scheme: scheme.id };
}

/** The run in `scheme`, with any option that the scheme offers so as to use its method; or else the `objection`. */
export function keepingMethod(
  problem: Scene['problem'],
  run: Run,
  scheme: Scheme,
): { run: Run; objection?: InputError } {
  const moved = inScheme(run, scheme);
  const { error } = planOf(problem, moved);
  const mended = (error instanceof Unsuited ? error.offers : [])
    .filter((offer) => !('method' in offer.run || 'scheme' in offer.run))
    .map((offer) => inScheme({ ...moved, ...offer.run }, scheme))
    .find((candidate) => planOf(problem, candidate).value);
  return mended ? { run: mended } : { run: moved, objection: error };
}

/** As `keepingMethod`, but where only the scheme's own method would do, the run gets that. */
export function withFittingMethod(problem: Scene['problem'], wanted: Run, scheme: Scheme): Run {
  const { run, objection } = keepingMethod(problem, wanted, scheme);
  // A typed tableau is the user's work, and is never dropped.
  if (!objection || typeof run.method !== 'string') return run;
  const other = keepingMethod(problem, { ...run, method: scheme.defaultMethod }, scheme);
  return other.objection ? run : other.run;
}

export interface Swap {
  /** What was swapped, and why. */
  note: string;
  /** The method to give back in a scheme that can use it. */
  wanted?: MethodRef;
}

const nameOf = (method: MethodRef) => resolveMethod(method).name;
const choicesOf = (run: Run) => JSON.stringify([schemeOf(run).id, methodOf(run)]);

/**
 * Whether a change of scheme took the method of run `index` away. It is read from `history`, the scenes up to the
 * present one, so it holds for every control that changes a scheme, and through undo.
 */
export function lastSwap(history: Scene[], index: number): Swap | undefined {
  const now = history[history.length - 1];
  const choices = choicesOf(now.runs[index]);
  const at = history.findLastIndex(
    ({ runs }) => runs.length !== now.runs.length || choicesOf(runs[index]) !== choices,
  );
  if (at < 0) return undefined;
  const [{ problem, panels, runs }, next] = history.slice(at);
  // Opening an example or removing a run also puts another run in this place.
  if (problem !== next.problem || panels !== next.panels || runs.length !== next.runs.length)
    return undefined;
  const [before, after] = [runs[index], next.runs[index]];
  const [scheme, method] = [schemeOf(after), methodOf(after)];
  if (schemeOf(before) === scheme) return undefined;

  const wanted = lastSwap(history.slice(0, at + 1), index)?.wanted ?? methodOf(before);
  if (wanted !== method) {
    const { objection } = keepingMethod(problem, { ...before, method: wanted }, scheme);
    const note = `${nameOf(method)} stands in for ${nameOf(wanted)}. ${objection?.message}`;
    return objection && { note, wanted };
  }
  // Such a scheme is a method in itself, and the run's method is only a part of it.
  const whole = methodOf(before) === method && planOf(problem, before).value?.name;
  // A run that its new scheme refuses is no method at all, and the refusal says what to do.
  const plan = planOf(problem, after).value;
  if (!whole || !plan || plan.name) return undefined;
  return { note: `This is now plain ${nameOf(method)}: ${whole} runs only in its own scheme.` };
}
