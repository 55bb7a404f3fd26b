// The places where f may change too suddenly for the stages of a step to notice.
import { compileScalar, evaluate } from '../code/compile.ts';
import { ANYTHING, enclosureOf } from '../code/enclosure.ts';
import type { Surface, Switch } from '../problem.ts';
import type { Symbols } from '../code/program.ts';
import { dependOn, distinctVarying, divisorsIn, switchesOf } from '../switches.ts';
import { apply, type Expr, nodesOf } from '../tree.ts';

/** A lower power has tails so long that error control feels its peak from afar. */
const STEEP_POWER = 16;

export const surfaceOf = (tree: Expr, symbols: Symbols): Surface => ({
  g: compileScalar(tree, symbols),
  bounds: enclosureOf(tree, symbols),
});

export const readSwitches = (f: Expr[], symbols: Symbols): Switch[] =>
  (['jumps', 'kinks'] as const).flatMap((kind) => {
    const trees = switchesOf(f, symbols, kind);
    return dependOn(trees, symbols.states).map((dependsOnState, i) => ({
      ...surfaceOf(trees[i], symbols),
      dependsOnState,
      mayJump: kind === 'jumps',
    }));
  });

/** A term such as sech u, 1/exp u or tanh u does all that it does near u = 0. */
const core = (u: Expr): Expr => apply('negate', apply('abs', u));

function logarithmsOf(node: Expr, symbols: Symbols): Expr[] {
  if (node.kind !== 'apply') return [];
  const [u, v] = node.args;
  if (['exp', 'expm1'].includes(node.op)) return [u, core(u)];
  if (['cosh', 'sinh', 'tanh', 'sech', 'csch', 'coth'].includes(node.op)) return [core(u)];
  if (node.op !== 'power') return [];
  const varies = () => dependOn([v], [symbols.time, ...symbols.states])[0];
  const exponent = v.kind === 'number' ? v.value : varies() ? Infinity : evaluate([v], symbols)[0];
  return Math.abs(exponent) < STEEP_POWER ? [] : [apply('multiply', v, apply('log', apply('abs', u)))];
}

export function readPulses(f: Expr[], symbols: Symbols): Surface[] {
  const trees = nodesOf(f).flatMap((node) => logarithmsOf(node, symbols));
  return distinctVarying(trees, symbols).map((tree) => surfaceOf(tree, symbols));
}

export const readPoles = (f: Expr[], symbols: Symbols): Surface[] =>
  distinctVarying(divisorsIn(f), symbols)
    .map((tree) => surfaceOf(tree, symbols))
    .filter(({ bounds }) => {
      const [low, high] = bounds(ANYTHING, () => ANYTHING);
      return low < 0 && high > 0;
    });
