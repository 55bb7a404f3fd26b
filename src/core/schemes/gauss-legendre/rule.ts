import { memoize, memoizeWeakly } from '../../base/memo.ts';
import { readCoefficient, ZERO_ENTRY } from '../../methods/runge-kutta/entries/coefficient.ts';
import { makeMethod } from '../../methods/runge-kutta/method.ts';
import type { Coefficient, RungeKutta } from '../../methods/runge-kutta/tableau.ts';

const [INNER, OUTER] = ['sqrt(3/28-sqrt(30)/70)', 'sqrt(3/28+sqrt(30)/70)'];
const [HEAVY, LIGHT] = ['1/4+sqrt(30)/72', '1/4-sqrt(30)/72'];

/** The Gauss–Legendre nodes and weights on [0, 1] (Abramowitz & Stegun 1964, 25.4.29, mapped from [−1, 1]). */
const RULES = [
  { c: ['1/2'], b: ['1'] },
  { c: ['1/2-sqrt(3)/6', '1/2+sqrt(3)/6'], b: ['1/2', '1/2'] },
  { c: ['1/2-sqrt(15)/10', '1/2', '1/2+sqrt(15)/10'], b: ['5/18', '4/9', '5/18'] },
  { c: [`1/2-${OUTER}`, `1/2-${INNER}`, `1/2+${INNER}`, `1/2+${OUTER}`], b: [LIGHT, HEAVY, HEAVY, LIGHT] },
];

export const MOST_POINTS = RULES.length;

const ruleOf = memoize((points): RungeKutta => {
  const { c, b } = RULES[Number(points) - 1];
  const A = c.map(() => c.map(() => ZERO_ENTRY));
  return makeMethod(
    { c: c.map(readCoefficient), A, b: b.map(readCoefficient) },
    `${points}-point Gauss rule`,
  );
});

/** The m-point rule as a tableau. A is empty, since the values at its nodes come from elsewhere. */
export const gaussRule = (m: number): RungeKutta => ruleOf(String(m));

/** The paper's r + 1 needs a rule that is good enough: rederived from the order conditions. */
export const compositeOrder = ({ order }: RungeKutta, m: number): number => Math.min(order + 1, 2 * m);

/** Whether a method's first stage is f at the start of its step. */
export const startsWithSlope = ({ c, A }: RungeKutta): boolean => c[0] === 0 && A[0].every((a) => a === 0);

function compose(base: RungeKutta, m: number): RungeKutta {
  const { c: nodes, b: weights } = gaussRule(m).tableau;
  const { A, b, c } = base.tableau;
  // Entries are sums of products, kept as text until the end so that surds stay exact.
  const stages: { c: string; a: string[] }[] = [];
  const result: string[] = [];
  let reached: string[] = [];
  nodes.forEach(({ text: node }, j) => {
    const start = j === 0 ? '0' : nodes[j - 1].text;
    const scaled = ({ text, value }: Coefficient) => (value === 0 ? '0' : `(${node}-(${start}))*(${text})`);
    // f at a node serves both the quadrature and the next step.
    const shared = j > 0 && startsWithSlope(base) ? 1 : 0;
    const before = Array.from({ length: stages.length - shared }, (_, i) => reached[i] ?? '0');
    for (let i = shared; i < base.stages; i++)
      stages.push({ c: `${start}+${scaled(c[i])}`, a: [...before, ...A[i].map(scaled)] });
    reached = [...before, ...b.map(scaled)];
    result[stages.length] = weights[j].text;
    stages.push({ c: node, a: reached });
  });
  const read = memoize(readCoefficient);
  const row = (entries: string[]) => stages.map((_, i) => read(entries[i] ?? '0'));
  return makeMethod(
    { c: stages.map((stage) => read(stage.c)), A: stages.map(({ a }) => row(a)), b: row(result) },
    `RK${base.order}GL${m}`,
  );
}

const composites = memoizeWeakly((base: RungeKutta) => memoize((m) => compose(base, Number(m))));

/** One whole subinterval of RKrGLm, written as a single Runge–Kutta formula. */
export const compositeMethod = (base: RungeKutta, m: number): RungeKutta => composites(base)(String(m));
