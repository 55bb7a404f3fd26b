import * as v from 'valibot';
import { methodById } from '../catalog/methods.ts';
import { findProblem, PROBLEMS } from '../catalog/problems.ts';
import { formatNumber, listOf } from '../core/base/format.ts';
import { InputError } from '../core/base/input-error.ts';
import { LIMITS } from '../core/base/limits.ts';
import { memoize } from '../core/base/memo.ts';
import { readProblem } from '../core/expression/read-problem.ts';
import { findScheme, SCHEMES } from '../core/schemes/index.ts';
import type { NumberOption, Option } from '../core/schemes/options.ts';
import type { RunSetup } from '../core/schemes/run.ts';
import type { Scheme } from '../core/schemes/scheme.ts';
import { makeMethod } from '../core/tableau/method.ts';
import { readTableau } from '../core/tableau/read-tableau.ts';
import type { Method } from '../core/tableau/tableau.ts';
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
  return makeMethod(tableau, title ?? 'Your tableau');
});

export function resolveMethod(ref: MethodRef): Method {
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
  throw new InputError(
    `There is no scheme called "${id}". Choose ${listOf(
      SCHEMES.map((s) => s.id),
      'or',
    )}.`,
  );
}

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

function resolveOption(name: string, option: Option, given: unknown): unknown {
  const value = given ?? option.default;
  if (value === undefined) return undefined;
  const refuse = (wanted: string) =>
    new InputError(`The option ${name} must be ${wanted}, not ${quote(value).slice(0, 40)}.`);
  switch (option.kind) {
    case 'number': {
      const complaint = numberComplaint(option, value);
      if (complaint) throw refuse(complaint);
      return value;
    }
    case 'choice':
      if (option.choices.some((choice) => choice.value === value)) return value;
      throw refuse(
        listOf(
          option.choices.map((choice) => `"${choice.value}"`),
          'or',
        ),
      );
    case 'switch':
      if (typeof value === 'boolean') return value;
      throw refuse('true or false');
    case 'method':
      if (v.is(MethodSchema, value)) return resolveMethod(value);
      throw refuse('a method');
  }
}

/** Reads the texts and checks the options of one run. Fields that its scheme does not declare are ignored. */
export function resolveRun(equations: string, run: Run): RunSetup {
  const scheme = schemeOf(run);
  const options: Record<string, unknown> = {};
  for (const name in scheme.options) options[name] = resolveOption(name, scheme.options[name], run[name]);
  return {
    problem: readProblem(equations),
    method: resolveMethod(run.method ?? scheme.defaultMethod),
    scheme,
    options: options as RunSetup['options'],
    maxSteps: run.maxSteps ?? LIMITS.defaultAttempts,
  };
}

/** The methods that compute a reference solution. */
export const referenceMethods = () => ({
  explicit: methodById('dop853'),
  implicit: methodById('radau-iia-5'),
});
