// How an entry is written: in our plain text, which keeps the brackets that were typed, and in TeX.
import type { Brackets, ParsedEntry } from '../../../expression/syntax/parse-entry.ts';
import { type Expr, fold } from '../../../expression/tree.ts';

export interface PlainText {
  text: string;
  /** Whether it has any operator outside all brackets, and whether a sign after its start. */
  isCompound?: boolean;
  isSum?: boolean;
}

const SIGNS: Record<string, string> = { add: '+', subtract: '-', multiply: '*', divide: '/', power: '^' };

export function bracketed(x: PlainText, brackets: Brackets): PlainText {
  const isNeeded = { typed: true, 'if sum': x.isSum, 'if compound': x.isCompound }[brackets];
  return isNeeded ? { text: `(${x.text})` } : x;
}

/** The text of a number or an operation, given those of its arguments. */
export function plainText(node: Expr, args: PlainText[]): PlainText {
  if (node.kind !== 'apply') return { text: digitsOf(node) };
  const [x, y = x] = args;
  if (node.op === 'sqrt' || node.op === 'cbrt') return { text: `${node.op}(${x.text})` };
  const isSum = node.op === 'add' || node.op === 'subtract' || x.isSum || y.isSum || y.text.startsWith('-');
  const text = node.op === 'negate' ? `-${x.text}` : x.text + SIGNS[node.op] + y.text;
  return { text, isCompound: true, isSum };
}

/** Only the 1 in the exponent of an n-th root was not typed. */
export const digitsOf = (node: Expr): string => ('digits' in node && node.digits) || '1';

interface Tex {
  tex: string;
  /** Without its brackets, for places that need none: above a fraction bar or under a root. */
  bare: string;
}

function nodeTex(node: Expr, args: Tex[]): string {
  if (node.kind !== 'apply') {
    const [mantissa, exponent] = digitsOf(node).split(/e/i);
    return exponent ? `${mantissa}{\\times}10^{${Number(exponent)}}` : mantissa;
  }
  const [x, y = x] = args;
  const right = y.tex.startsWith('-') ? `\\left(${y.tex}\\right)` : y.tex;
  switch (node.op) {
    case 'negate':
      return `-${x.tex}`;
    case 'sqrt':
      return `\\sqrt{${x.bare}}`;
    case 'cbrt':
      return `\\sqrt[3]{${x.bare}}`;
    case 'divide':
      return `\\frac{${x.bare}}{${y.bare}}`;
    case 'power':
      return `${x.tex.includes('\\times') ? `\\left(${x.bare}\\right)` : `{${x.tex}}`}^{${y.bare}}`;
    case 'multiply':
      return `${x.tex}${/^\\(sqrt|left)/.test(right) ? '' : '\\cdot '}${right}`;
    default:
      return x.tex + SIGNS[node.op] + right;
  }
}

/** The TeX of an entry that is in plain text. */
export const entryTex = ({ tree, brackets }: ParsedEntry): string =>
  fold<Tex>([tree], (node, args) => {
    const bare = nodeTex(node, args);
    return { bare, tex: brackets.get(node)?.includes('typed') ? `\\left(${bare}\\right)` : bare };
  })[0].bare;
