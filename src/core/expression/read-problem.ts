import { memoize } from '../base/memo.ts';
import { compile, compileLazily } from './code/compile.ts';
import { jacobianOf } from './derivative.ts';
import { nameTex } from './names.ts';
import type { Delays, Name, Parameter, Problem, ProblemEvent, RightSide } from './problem.ts';
import { zerosOf } from './system/breaks.ts';
import { echoOf, UNNAMED_INVARIANT } from './system/echo.ts';
import { readEvents } from './system/events.ts';
import { checkExact } from './system/exact.ts';
import { checkInvariant } from './system/invariants.ts';
import { type ParsedText, parseStatements } from './formats/parse-statements.ts';
import { ofKind } from './formats/statement.ts';
import { readPoles, readPulses, readSwitches } from './system/surfaces.ts';
import { isParameter, SystemReader } from './system/reader.ts';
import { checkSamples, readSystem, type System } from './system/system.ts';
import { readUnused } from './system/unused.ts';
import { dependOn, switchesOf } from './switches.ts';
import { Source } from './syntax/source.ts';
import { type Expr } from './tree.ts';
import { givenPast, historyOnly } from './with-past.ts';

const nameIn = (text: ParsedText, key: string): Name => ({ text: text.spell(key), tex: nameTex(key) });

function readParameters(text: ParsedText, reader: SystemReader): Parameter[] {
  const { source, statements } = text;
  const fixed = ofKind(statements, 'definition').find(
    (definition) => definition.range && !isParameter(definition),
  );
  if (fixed)
    throw source.error('A slider needs a plain number as its value, not a formula with names.', fixed.span);

  return statements.filter(isParameter).map(({ name, range, span }, i) => {
    const parameter = { name: nameIn(text, name.text), value: reader.symbols.parameterValues[i] };
    if (!range) return parameter;
    const [a, b] = range.map((end) => reader.constant(end, 'An end of the slider', span));
    if (a === b) throw source.error('The two ends of a slider must differ.', span);
    return { ...parameter, range: [Math.min(a, b), Math.max(a, b)] };
  });
}

function readInvariants(
  text: ParsedText,
  reader: SystemReader,
  system: System,
  events: ProblemEvent[],
): Pick<Problem, 'invariants' | 'warnings'> {
  const claims = ofKind(text.statements, 'invariant');
  const trees = claims.map(({ value, span }) => reader.expand(value, span));
  const all = claims.map(({ name }, i) => ({
    name: nameIn(text, name?.text ?? UNNAMED_INVARIANT),
    kept: checkInvariant(trees[i], system, events),
  }));
  return {
    invariants: all.flatMap(({ name, kept }) => (kept ? [{ name, ...kept }] : [])),
    warnings: all
      .filter(({ kept }) => !kept)
      .map(({ name }) => `The invariant ${name.text} is not used: it changes along the true solution.`),
  };
}

function readExact(
  { source, statements, spell }: ParsedText,
  reader: SystemReader,
  system: System,
): Pick<Problem, 'exact' | 'warnings'> {
  const given = new Map<string, Expr>();
  for (const { name, value, span } of ofKind(statements, 'exact')) {
    if (!system.symbols.states.includes(name.text))
      throw source.error(`${spell(name.text)} is not an unknown of the equations.`, name);
    if (given.has(name.text)) throw source.error(`${spell(name.text)} has two exact solutions.`, span);
    given.set(name.text, reader.expand(value, span));
  }
  if (given.size === 0) return { warnings: [] };
  const { exact, flaw } = checkExact(given, system, spell);
  return exact ? { exact, warnings: [] } : { warnings: [`The exact solution is not used: ${flaw}.`] };
}

/** f and what derives from it. With delays these take the delayed values after y, and are then given the history. */
function readField(system: System): RightSide & Pick<Problem, 'trees' | 'delays'> {
  const { f, delayed, history, t0, y0 } = system;
  const { states } = system.symbols;
  const symbols = { ...system.symbols, states: [...states, ...delayed.map(({ name }) => name)] };
  const trees = { f, symbols };
  const field = {
    f: compile(f, symbols),
    jacobian: compileLazily(() => jacobianOf(f, states), symbols),
    switches: readSwitches(f, symbols),
    pulses: readPulses(f, symbols),
    poles: readPoles(f, symbols),
  };
  if (delayed.length === 0) return { ...field, trees };

  const lags = [...new Set(delayed.map(({ lag }) => lag))].sort((a, b) => a - b);
  const before = compile(history, system.symbols);
  const kinks = zerosOf(switchesOf(history, system.symbols), system.symbols, t0 - Math.max(...lags), t0);
  const delays: Delays = {
    ...field,
    values: delayed,
    lags,
    history: (t, out) => before(t, y0, out),
    kinks: kinks.map(({ t }) => t),
  };
  return { ...givenPast(delays, y0.length, historyOnly(delays, t0)), trees, delays };
}

/** Reads a problem as docs/problems.md describes it, or throws an InputError. The result is shared: do not change it. */
export const readProblem = memoize((typed): Problem => {
  const text = parseStatements(new Source(typed));
  const reader = new SystemReader(text);
  const system = readSystem(reader);
  const { symbols, f, t0, tEnd, y0 } = system;
  const parameters = readParameters(text, reader);
  const { events, warnings: eventWarnings } = readEvents(ofKind(text.statements, 'event'), reader, system);
  const { invariants, warnings: invariantWarnings } = readInvariants(text, reader, system, events);
  const { exact, warnings: exactWarnings } = readExact(text, reader, system);
  checkSamples(reader, system);
  const { used, step, warnings: unusedWarnings } = readUnused(text, reader, system);

  return {
    time: nameIn(text, symbols.time),
    states: symbols.states.map((state) => nameIn(text, state)),
    t0,
    tEnd,
    y0,
    ...readField(system),
    autonomous: system.delayed.length === 0 && !dependOn(f, [symbols.time]).includes(true),
    exact,
    parameters: parameters.filter((_, i) => used.has(symbols.parameters[i])),
    step,
    invariants,
    events,
    echo: text.statements.map((statement) => echoOf(statement, text.time)),
    warnings: [...eventWarnings, ...exactWarnings, ...invariantWarnings, ...unusedWarnings],
  };
});
