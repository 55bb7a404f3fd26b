import { estimateOrder } from '../../stepping/control/estimates.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';

/** All that sets one block code's control apart from another's. */
export interface Code {
  /** The next block is h · safety · err^(−alpha). */
  alpha: number;
  /** For an err beyond this, or below its inverse, the block changes tenfold instead. */
  limit: number;
  /** The first half block H is cut to (tol/|f|)^exponent if |f| H^power exceeds tol. */
  start: { power: number; exponent: number };
  /** For loose, middling and tight tolerances. */
  safety: readonly [number, number, number];
  /** The half of the block whose values of y scale the tolerance of the end test. */
  endScale: 'first' | 'second';
  /** The end estimate is multiplied by this. */
  endWeight: number;
}

/** Our own extension of the thesis's pattern to any estimate that shrinks like h^k. */
const generalCode = (k: number): Code => ({
  alpha: 1 / k,
  limit: 10 ** k,
  start: { power: k, exponent: 1 / k },
  safety: [0.8, 0.85, 0.9],
  endScale: 'second',
  endWeight: 1,
});

/** The exponents are rounded as in the listing: 1/6 and 1/7 give other meshes. */
const SIXTH: Code = { ...generalCode(6), alpha: 0.167, start: { power: 6, exponent: 0.167 } };
const SEVENTH: Code = { ...SIXTH, alpha: 0.143, limit: 1e7 };

/** Vieira 1994 prints the 6(5) code, in Appendix A. The others are inferred from Tables 4.1 and 4.6. */
const CODES = {
  '5(4)': generalCode(5),
  'Cash 5(4)': { ...generalCode(5), endWeight: 1 / 2 },
  '6(5)': { ...SIXTH, endScale: 'first' },
  '7(6)': SEVENTH,
  '7(6) cautious': { ...SEVENTH, safety: [0.65, 0.7, 0.75] },
} satisfies Record<string, Code>;

export type CodeName = keyof typeof CODES | 'general';

export const CODE_CHOICES = [
  ...(Object.keys(CODES) as CodeName[]).map((value) => ({ value, label: value })),
  { value: 'general' as const, label: 'General rules' },
];

/** The formula that each code was written for, known by its orders and its second node. */
const FORMULAE: { code: CodeName; order: number; embeddedOrder: number; c2: number }[] = [
  { code: '5(4)', order: 6, embeddedOrder: 4, c2: 1 / 10 },
  { code: 'Cash 5(4)', order: 6, embeddedOrder: 4, c2: 1 / 8 },
  { code: '6(5)', order: 7, embeddedOrder: 5, c2: 1 / 24 },
  { code: '7(6)', order: 8, embeddedOrder: 6, c2: 1 / 24 },
];

export const codeThatSuits = ({ block, order, embeddedOrder, c }: RungeKutta): CodeName =>
  FORMULAE.find((it) => block && it.order === order && it.embeddedOrder === embeddedOrder && it.c2 === c[1])
    ?.code ?? 'general';

export const codeOf = (name: CodeName, method: RungeKutta): Code =>
  name === 'general' ? generalCode(estimateOrder(method, 'b', 'embedded')) : CODES[name];
