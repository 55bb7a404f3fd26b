type Operation = (a: number, b: number, c: number) => number;

/** Functions of one argument. */
export const FUNCTIONS = {
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  sec: (x) => 1 / Math.cos(x),
  csc: (x) => 1 / Math.sin(x),
  cot: (x) => 1 / Math.tan(x),
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  sech: (x) => 1 / Math.cosh(x),
  csch: (x) => 1 / Math.sinh(x),
  coth: (x) => 1 / Math.tanh(x),
  asinh: Math.asinh,
  acosh: Math.acosh,
  atanh: Math.atanh,
  exp: Math.exp,
  expm1: Math.expm1,
  log: Math.log,
  log1p: Math.log1p,
  log2: Math.log2,
  log10: Math.log10,
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  abs: Math.abs,
  sign: Math.sign,
  floor: Math.floor,
  ceil: Math.ceil,
  round: (x) => Math.sign(x) * Math.round(Math.abs(x)),
  heaviside: (x) => (Number.isNaN(x) ? NaN : Number(x >= 0)),
} satisfies Record<string, (x: number) => number>;

/** A condition has the value 1 where it holds and 0 elsewhere. */
export const COMPARISONS = {
  less: (a, b) => Number(a < b),
  atMost: (a, b) => Number(a <= b),
  greater: (a, b) => Number(a > b),
  atLeast: (a, b) => Number(a >= b),
  equal: (a, b) => Number(a === b),
  unequal: (a, b) => Number(a !== b),
} satisfies Record<string, Operation>;

const TABLE = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  negate: (a) => -a,
  power: Math.pow,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  mod: (a, b) => a - b * Math.floor(a / b),
  atan2: Math.atan2,
  hypot: (a, b) => Math.hypot(a, b),
  and: (a, b) => Number(a !== 0 && b !== 0),
  or: (a, b) => Number(a !== 0 || b !== 0),
  not: (a) => Number(a === 0),
  choose: (condition, a, b) => (condition === 0 ? b : a),
  ...COMPARISONS,
  ...FUNCTIONS,
} satisfies Record<string, Operation>;

export type Operator = keyof typeof TABLE;
export type FunctionName = keyof typeof FUNCTIONS;
export type Comparison = keyof typeof COMPARISONS;

/** What each operator computes. Generated code and the tape both call these, so they agree to the last bit. */
export const OPERATIONS: Record<Operator, Operation> = TABLE;

export const CONSTANTS = { pi: Math.PI, e: Math.E };

export const isFunction = (name: string): name is FunctionName => Object.hasOwn(FUNCTIONS, name);
export const isComparison = (op: Operator): op is Comparison => Object.hasOwn(COMPARISONS, op);
