import { parseFormula } from './syntax/parse-formula.ts';
import type { Expr } from './tree.ts';

/**
 * The tree of a constant such as `\tfrac23`, `(3 − √3)/6` or `1.5d0`. It holds only the kinds `number`,
 * `constant` and `apply`. Nothing is computed, and each number keeps its `digits` ("1.5e0"), so that the
 * caller can evaluate it exactly. Throws an InputError whose place lies in `text`.
 */
export const parseConstant = (text: string): Expr => parseFormula(text, []);
