/** How an entry, or a part of one, is written: in plain text and in TeX. */
export interface Spelling {
  text: string;
  tex: string;
  /** The TeX inside its brackets, for places that need none: above a fraction bar or under a root. */
  bareTex?: string;
  /** Whether the text can stand as a factor or a base without brackets. */
  isAtom?: boolean;
  /** How deeply the text nests. */
  depth: number;
}

const bare = (x: Spelling): string => x.bareTex ?? x.tex;

export function spellNumber(text: string): Spelling {
  const [mantissa, exponent] = text.split(/e/i);
  if (exponent === undefined) return { text, tex: text, isAtom: true, depth: 0 };
  const tex = `${mantissa}{\\times}10^{${Number(exponent)}}`;
  return { text, tex, isAtom: true, depth: 0 };
}

export const spellBrackets = (x: Spelling): Spelling => ({
  text: `(${x.text})`,
  tex: `\\left(${bare(x)}\\right)`,
  bareTex: bare(x),
  isAtom: true,
  depth: x.depth + 1,
});

export const spellNegative = (x: Spelling): Spelling => ({
  text: `-${x.text}`,
  tex: `-${x.tex}`,
  depth: x.depth + 1,
});

export const spellRoot = (name: string, index: bigint, x: Spelling): Spelling => ({
  text: `${name}${x.text}`,
  tex: `\\sqrt${index === 2n ? '' : `[${index}]`}{${bare(x)}}`,
  isAtom: true,
  depth: x.depth,
});

export type Operator = '+' | '-' | '*' | '/' | '^';

function operationTex(x: Spelling, operator: Operator, y: Spelling): string {
  const right = y.tex.startsWith('-') ? `\\left(${y.tex}\\right)` : y.tex;
  switch (operator) {
    case '/':
      return `\\frac{${bare(x)}}{${bare(y)}}`;
    case '^':
      return `${x.tex.includes('\\times') ? `\\left(${bare(x)}\\right)` : `{${x.tex}}`}^{${bare(y)}}`;
    case '*':
      return `${x.tex}${/^\\(sqrt|left)/.test(right) ? '' : '\\cdot '}${right}`;
    default:
      return `${x.tex}${operator}${right}`;
  }
}

export const spellOperation = (x: Spelling, operator: Operator, y: Spelling): Spelling => ({
  text: `${x.text}${operator}${y.text}`,
  tex: operationTex(x, operator, y),
  depth: Math.max(x.depth, y.depth + (operator === '^' ? 1 : 0)),
});
