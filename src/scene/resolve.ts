import * as v from 'valibot';
import { withInnerRows } from '../catalog/inner-rows.ts';
import { methodById } from '../catalog/methods.ts';
import { findProblem, PROBLEMS } from '../catalog/problems.ts';
import { formatNumber, listOf } from '../core/base/format.ts';
import { InputError, tryReading } from '../core/base/input-error.ts';
import { LIMITS } from '../core/base/limits.ts';
import { memoize } from '../core/base/memo.ts';
import type { Problem } from '../core/expression/problem.ts';
import { readProblem } from '../core/expression/read-problem.ts';
import { findScheme, SCHEMES } from '../core/schemes/index.ts';
import type { NumberOption, Option } from '../core/schemes/options.ts';
import { planRun, type RunSetup } from '../core/schemes/run.ts';
import type { Scheme } from '../core/schemes/scheme.ts';
import { makeMethod } from '../core/methods/runge-kutta/method.ts';
import { readTableau } from '../core/methods/runge-kutta/formats/read-tableau.ts';
import type { RungeKutta } from '../core/methods/runge-kutta/tableau.ts';
import { runEquations } from './run-equations.ts';
import { MethodSchema, type MethodRef, type Run, type Scene } from './schema.ts';

export function equationsOf(problem: Scene['problem']): string {
  if (typeof problem !== 'string') return problem.equations;
  const entry = findProblem(problem);
  if (entry) return entry.equations;
  const ids = PROBLEMS.map(({ id }) => id).join(', ');
  throw new InputError(`There is no problem called "${problem}". The catalogue has: ${ids}.`);
}

/** The catalogue entry that a problem is, or began as. */
export const catalogEntryOf = (problem: Scene['problem']) =>
  findProblem(typeof problem === 'string' ? problem : (problem.from ?? ''));

const typedMethod = memoize((text) => {
  const { tableau, title } = readTableau(text);
  return makeMethod(withInnerRows(tableau), title ?? 'Your tableau');
});

export function resolveMethod(ref: MethodRef): RungeKutta {
  if (typeof ref === 'string') return methodById(ref);
  const method = typedMethod(ref.tableau);
  return ref.name ? makeMethod(method.tableau, ref.name) : method;
}

/** A run that names no scheme gets the one that its options, or else its method, are made for. */
function impliedScheme(run: Run): string {
  if (run.h !== undefined || run.steps !== undefined) return 'fixed';
  if (run.rtol !== undefined || run.atol !== undefined || run.method === undefined) return 'adaptive';
  return resolveMethod(run.method).bHat ? 'adaptive' : 'fixed';
}

export function schemeOf(run: Run): Scheme {
  const id = run.scheme ?? impliedScheme(run);
  const scheme = findScheme(id);
  if (scheme) return scheme;
  const ids = SCHEMES.map((known) => known.id);
  throw new InputError(`There is no scheme called "${id}". Choose ${listOf(ids, 'or')}.`);
}

export const methodOf = (run: Run): MethodRef => run.method ?? schemeOf(run).defaultMethod;

/** What a number for this option must be, if `value` is not. */
export function numberComplaint(option: NumberOption, value: unknown): string | undefined {
  const { min, max, aboveMin, integer } = option;
  if (typeof value !== 'number' || !Number.isFinite(value)) return 'a number';
  if (integer && !Number.isInteger(value)) return 'a whole number';
  if (aboveMin ? value <= min : value < min)
    return `${aboveMin ? 'more than' : 'at least'} ${formatNumber(min)}`;
  return value > max ? `at most ${formatNumber(max, 7)}` : undefined;
}

/** A value as its author wrote it. From a program it may be one that JSON has no word for, such as NaN. */
function quote(value: unknown): string {
  if (typeof value === 'number') return String(value);
  const json = JSON.stringify(value, (_, part: unknown) => (typeof part === 'bigint' ? `${part}n` : part));
  return json ?? `a ${typeof value}`;
}

function resolveOption(name: string, option: Option, given: unknown, cause: string): unknown {
  const value = given ?? option.default;
  if (value === undefined) return undefined;
  const refuse = (wanted: string) =>
    new InputError(`The option ${name} must be ${wanted}, not ${quote(value).slice(0, 40)}.${cause}`);
  switch (option.kind) {
    case 'number': {
      const complaint = numberComplaint(option, value);
      if (complaint) throw refuse(complaint);
      return value;
    }
    case 'choice': {
      if (option.choices.some((choice) => choice.value === value)) return value;
      const choices = option.choices.map((choice) => `"${choice.value}"`);
      throw refuse(listOf(choices, 'or'));
    }
    case 'switch':
      if (typeof value === 'boolean') return value;
      throw refuse('true or false');
    case 'method':
      if (v.is(MethodSchema, value)) return resolveMethod(value);
      throw refuse('a method');
  }
}

/** The value that an option stands for. Steps are lengths, but on a backward interval they may be written negative. */
export function withoutDirection<Value>(name: string, value: Value, { t0, tEnd }: Problem): Value | number {
  return isNegativeStep(name, value) && tEnd < t0 ? Math.abs(Number(value)) : value;
}

const isNegativeStep = (name: string, value: unknown): boolean =>
  (name === 'h' || name === 'firstStep') && typeof value === 'number' && value < 0;

function resolveOptions(scheme: Scheme, run: Run, problem: Problem): RunSetup['options'] {
  const options: Record<string, unknown> = {};
  for (const name in scheme.options) {
    const given = withoutDirection(name, run[name], problem);
    const cause = isNegativeStep(name, given)
      ? ' A negative step goes backwards, but the interval runs forwards.'
      : '';
    options[name] = resolveOption(name, scheme.options[name], given, cause);
  }
  return options as RunSetup['options'];
}

export const hasOwnStep = (run: Run): boolean => (run.h ?? run.steps ?? undefined) !== undefined;

export const takesEqualSteps = (setup: RunSetup): boolean =>
  tryReading(() => planRun(setup)).value?.accuracy.kind === 'step';

/**
 * Reads the texts and checks the options of one run. Fields that its scheme does not declare are ignored. A step that
 * is typed with the problem serves a run that takes equal steps anyway: it never chooses the scheme.
 */
export function resolveRun(equations: string, run: Run): RunSetup {
  const scheme = schemeOf(run);
  const problem = readProblem(runEquations(equations, run));
  const options = resolveOptions(scheme, run, problem);
  const named = resolveMethod(methodOf(run));
  const method = scheme.methodFrom?.(named, options) ?? named;
  const setup = { problem, options, method, scheme, maxSteps: run.maxSteps ?? LIMITS.defaultAttempts };
  if (!problem.step || hasOwnStep(run) || !takesEqualSteps(setup)) return setup;
  return { ...setup, options: resolveOptions(scheme, { ...run, ...problem.step.options }, problem) };
}

/** Says so if the problem's text gives a step, and no run could take it. */
export function idleStepWarnings(equations: string, runs: Run[]): string[] {
  const { step } = readProblem(equations);
  const isAdaptive = (run: Run) =>
    tryReading(() => planRun(resolveRun(equations, run))).value?.accuracy.kind === 'tolerance';
  return step && runs.every(isAdaptive)
    ? [`${step.text} is not used: it sets the step of fixed runs, and every run here chooses its own steps.`]
    : [];
}

/** The methods that compute a reference solution. */
export const referenceMethods = () => ({
  explicit: methodById('dop853'),
  implicit: methodById('radau-iia-5'),
});
