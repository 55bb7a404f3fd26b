import { type Comparison, FUNCTIONS, isFunction, type Operator } from '../operations.ts';

/** Each standard symbol, and the other ways to write it. */
const SYMBOL_SPELLINGS: Record<string, string> = {
  '+': '＋',
  '-': '− – — ‐ ‑ ‒ ﹣ －',
  '*': '.* · ⋅ × ∗ ∙ • \\cdot \\times \\ast',
  '/': './ ÷ ⁄ ∕ \\div',
  '^': '** .^ ˆ',
  '%': '\\bmod \\mod \\%',
  '=': ':= &= ＝ ≔ \\coloneqq',
  '<': '\\lt',
  '>': '\\gt',
  '<=': '≤ ⩽ \\le \\leq \\leqslant',
  '>=': '≥ ⩾ \\ge \\geq \\geqslant',
  '!=': '~= ≠ \\ne \\neq',
  '..': '... … \\dots \\ldots',
  and: '&& ∧ \\land \\wedge',
  or: '∨ \\lor \\vee',
  not: '! ~ ¬ \\lnot \\neg',
  in: '∈ \\in',
  '(': '\\{',
  ')': '\\}',
  '⌊': '\\lfloor',
  '⌋': '\\rfloor',
  '⌈': '\\lceil',
  '⌉': '\\rceil',
  '|': '\\vert ∣',
  '\\lvert': '\\left|',
  '\\rvert': '\\right|',
  '\\frac': '\\tfrac \\dfrac \\cfrac \\sfrac \\nicefrac',
  '√': '\\sqrt',
};
const PLAIN_SYMBOLS = '== // [ ] { } , ; ? : & ∛ \\\\ if else otherwise';

export const SYMBOLS = new Map([
  ...PLAIN_SYMBOLS.split(' ').map((symbol) => [symbol, symbol] as const),
  ...Object.entries(SYMBOL_SPELLINGS).flatMap(([symbol, others]) =>
    [symbol, ...others.split(' ')].map((spelling) => [spelling, symbol] as const),
  ),
]);

export const BEGIN_CASES = '\\begin{cases}';
export const END_CASES = '\\end{cases}';

/** Opening brackets, with their partners. */
export const BRACKETS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['⌊', '⌋'],
  ['⌈', '⌉'],
  ['\\lvert', '\\rvert'],
  [BEGIN_CASES, END_CASES],
]);
export const CLOSING_BRACKETS = new Set(BRACKETS.values());

export const RELATIONS = new Map<string, Comparison>([
  ['<', 'less'],
  ['<=', 'atMost'],
  ['>', 'greater'],
  ['>=', 'atLeast'],
  ['==', 'equal'],
  ['=', 'equal'],
  ['!=', 'unequal'],
]);

const OTHER_FUNCTION_NAMES = {
  min: 'min',
  max: 'max',
  mod: 'mod',
  atan2: 'atan2',
  hypot: 'hypot',
  ln: 'log',
  arcsin: 'asin',
  arccos: 'acos',
  arctan: 'atan',
  arctan2: 'atan2',
  arcsinh: 'asinh',
  arccosh: 'acosh',
  arctanh: 'atanh',
  arsinh: 'asinh',
  arcosh: 'acosh',
  artanh: 'atanh',
  cosec: 'csc',
  sgn: 'sign',
  fabs: 'abs',
  step: 'heaviside',
  minimum: 'min',
  maximum: 'max',
  pow: 'power',
  power: 'power',
  where: 'choose',
  ifelse: 'choose',
} satisfies Record<string, Operator>;

export const FUNCTION_NAMES = new Map<string, Operator>([
  ...Object.keys(FUNCTIONS)
    .filter(isFunction)
    .map((name) => [name, name] as const),
  ...Object.entries(OTHER_FUNCTION_NAMES),
]);

/** Calls that make a number of one argument, or a fraction of two. */
export const NUMBER_TYPES = ['Fraction', 'Rational', 'sym', 'big', 'BigFloat', 'Float64', 'float', 'mpf'];

/** Mathematica and SymPy capitalise their functions. */
export const functionNamed = (name: string): Operator | undefined =>
  FUNCTION_NAMES.get(name[0].toLowerCase() + name.slice(1));

export const constantNamed = (name: string): 'pi' | 'e' | undefined =>
  name === 'e' ? 'e' : name.toLowerCase() === 'pi' ? 'pi' : undefined;
