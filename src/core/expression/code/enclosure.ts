// Interval arithmetic (Moore 1966): bounds on a formula over a whole box, so that a search can rule the box out.
import { isComparison, OPERATIONS, type Comparison, type Operator } from '../operations.ts';
import type { Enclosure, Range } from '../problem.ts';
import { type Symbols, toProgram } from './program.ts';
import type { Expr } from '../tree.ts';

type Rule = (a: Range, b: Range, c: Range) => Range;

export const ANYTHING: Range = [-Infinity, Infinity];
/** Of a formula that has no value anywhere in the box. */
const NOTHING: Range = [NaN, NaN];
const EITHER: Range = [0, 1];

export const hull = (...values: number[]): Range => [Math.min(...values), Math.max(...values)];
export const holdsZero = ([low, high]: Range): boolean => low <= 0 && high >= 0;

/** For a function that only rises or only falls on its domain. */
const monotone =
  (f: (x: number) => number, least = -Infinity, most = Infinity) =>
  ([low, high]: Range): Range =>
    high < least || low > most ? NOTHING : hull(f(Math.max(low, least)), f(Math.min(high, most)));

/** ∞ − ∞ may be anything. */
const sum = (low: number, high: number): Range => (Number.isNaN(low + high) ? ANYTHING : [low, high]);
const subtract = (a: Range, b: Range): Range => sum(a[0] - b[1], a[1] - b[0]);
/** An infinite end is only approached, so 0 times it is 0. */
const multiply = ([a, b]: Range, [c, d]: Range): Range =>
  hull(a * c || 0, a * d || 0, b * c || 0, b * d || 0);
const reciprocal = (a: Range): Range => (holdsZero(a) ? ANYTHING : [1 / a[1], 1 / a[0]]);
const divide = (a: Range, b: Range): Range => multiply(a, reciprocal(b));
const abs = (a: Range): Range => (holdsZero(a) ? [0, Math.max(-a[0], a[1])] : monotone(Math.abs)(a));
const square = (a: Range): Range => monotone((x) => x * x)(abs(a));
const [exp, log] = [monotone(Math.exp), monotone(Math.log, 0)];
const [sinh, tanh] = [monotone(Math.sinh), monotone(Math.tanh)];
const cosh = (a: Range): Range => monotone(Math.cosh)(abs(a));

/** Whether the range holds `first` plus some multiple of `period`. */
const meets = ([low, high]: Range, first: number, period: number): boolean =>
  Math.ceil((low - first) / period) <= Math.floor((high - first) / period);

const wave =
  (f: (x: number) => number, crest: number) =>
  (a: Range): Range => {
    const [low, high] = monotone(f)(a);
    return [meets(a, crest + Math.PI, 2 * Math.PI) ? -1 : low, meets(a, crest, 2 * Math.PI) ? 1 : high];
  };
const [sin, cos] = [wave(Math.sin, Math.PI / 2), wave(Math.cos, 0)];

function power(base: Range, exponent: Range): Range {
  const [p] = exponent;
  if (p !== exponent[1]) return base[0] < 0 ? ANYTHING : exp(multiply(exponent, log(base)));
  if (!Number.isInteger(p)) return monotone((x) => x ** p, 0)(base);
  if (p % 2 === 0) return monotone((x) => x ** p)(abs(base));
  return p < 0 && holdsZero(base) ? ANYTHING : monotone((x) => x ** p)(base);
}

function mod(a: Range, b: Range): Range {
  const [first, last] = monotone(Math.floor)(divide(a, b));
  return first === last ? subtract(a, multiply(b, [first, first])) : hull(0, ...b);
}

function atan2(y: Range, x: Range): Range {
  if (holdsZero(y) && x[0] <= 0) return [-Math.PI, Math.PI];
  return hull(...y.flatMap((up) => x.map((across) => Math.atan2(up, across))));
}

/** As a condition: 0, 1 or either. */
const truth = (a: Range): Range => (holdsZero(a) ? [0, Number(a[0] !== a[1])] : [1, 1]);

function compare(op: Comparison, a: Range, b: Range): Range {
  const gap = subtract(a, b);
  const cases = holdsZero(gap) ? [...gap, 0] : gap;
  return hull(...cases.map((x) => OPERATIONS[op](x, 0, 0)));
}

/** Any operator that is not here is monotone on the whole line. */
const RULES: Partial<Record<Operator, Rule>> = {
  add: (a, b) => sum(a[0] + b[0], a[1] + b[1]),
  subtract,
  multiply: (a, b) => (a === b ? square(a) : multiply(a, b)),
  divide,
  power,
  mod,
  atan2,
  min: (a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1])],
  max: (a, b) => [Math.max(a[0], b[0]), Math.max(a[1], b[1])],
  hypot: (a, b) => [Math.hypot(abs(a)[0], abs(b)[0]), Math.hypot(abs(a)[1], abs(b)[1])],
  and: (a, b) => multiply(truth(a), truth(b)),
  or: (a, b) => [Math.max(truth(a)[0], truth(b)[0]), Math.max(truth(a)[1], truth(b)[1])],
  not: (a) => subtract([1, 1], truth(a)),
  abs,
  sin,
  cos,
  tan: (a) => (holdsZero(cos(a)) ? ANYTHING : monotone(Math.tan)(a)),
  cot: (a) => divide(cos(a), sin(a)),
  sec: (a) => reciprocal(cos(a)),
  csc: (a) => reciprocal(sin(a)),
  cosh,
  sech: (a) => reciprocal(cosh(a)),
  csch: (a) => reciprocal(sinh(a)),
  coth: (a) => reciprocal(tanh(a)),
  asin: monotone(Math.asin, -1, 1),
  acos: monotone(Math.acos, -1, 1),
  atanh: monotone(Math.atanh, -1, 1),
  acosh: monotone(Math.acosh, 1),
  sqrt: monotone(Math.sqrt, 0),
  log,
  log2: monotone(Math.log2, 0),
  log10: monotone(Math.log10, 0),
  log1p: monotone(Math.log1p, -1),
};

const isNothing = ([low]: Range): boolean => Number.isNaN(low);

function choose(condition: Range, a: Range, b: Range): Range {
  const [surely, maybe] = truth(condition);
  const taken = [...(maybe ? [a] : []), ...(surely ? [] : [b])].filter((range) => !isNothing(range));
  return taken.length > 0 ? hull(...taken.flat()) : NOTHING;
}

function ruleOf(op: Operator): Rule {
  if (op === 'choose') return choose;
  if (isComparison(op)) return (a, b) => (isNothing(a) || isNothing(b) ? EITHER : compare(op, a, b));
  const rule = RULES[op] ?? monotone((x) => OPERATIONS[op](x, x, x));
  return (a, b, c) => (isNothing(a) || isNothing(b) ? NOTHING : rule(a, b, c));
}

/** The bounds hold up to rounding, and close in on the value as the box shrinks. They are made at the first call. */
export function enclosureOf(root: Expr, symbols: Symbols): Enclosure {
  let enclosure: Enclosure | undefined;
  return (t, y) => (enclosure ??= makeEnclosure(root, symbols))(t, y);
}

function makeEnclosure(root: Expr, symbols: Symbols): Enclosure {
  const { instructions, outputs } = toProgram([root], symbols);
  const registers: Range[] = [];
  const steps = instructions.map((instruction): Enclosure => {
    if (instruction.kind === 'time') return (t) => t;
    if (instruction.kind === 'state') return (_, y) => y(instruction.index);
    if (instruction.kind === 'apply') {
      const rule = ruleOf(instruction.op);
      const [a, b = a, c = a] = instruction.args;
      return () => rule(registers[a], registers[b], registers[c]);
    }
    const constant = hull(
      instruction.kind === 'number' ? instruction.value : symbols.parameterValues[instruction.index],
    );
    return () => constant;
  });
  return (t, y) => {
    for (let i = 0; i < steps.length; i++) registers[i] = steps[i](t, y);
    return registers[outputs[0]];
  };
}
