import { sharedAtEnds } from '../core/base/text.ts';
import type { Problem } from '../core/expression/problem.ts';

/** A change of this many characters is small in a formula of any length. */
const FEW = 3;

const equationsIn = ({ echo }: Problem): string[] =>
  echo.filter(({ kind }) => kind === 'equation').map(({ tex }) => tex);

/** Whether one equation looks like an edit of the other: past the equals sign, they begin and end much alike. */
function isAlike(one: string, other: string): boolean {
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  const kept = sharedAtEnds(one, other);
  const leftSide = /^[^=]{1,4}= /.exec(short)?.[0].length ?? 0;
  return long.length - kept <= FEW || kept - leftSide >= (short.length - leftSide) / 2;
}

function startsAlike(before: Problem, after: Problem): boolean {
  const starts = new Map(after.states.map(({ text }, i) => [text, after.y0[i]]));
  const isKept = before.states.every(({ text }, i) => (starts.get(text) ?? before.y0[i]) === before.y0[i]);
  return isKept && before.t0 === after.t0 && before.tEnd === after.tEnd;
}

/**
 * Whether `after` is another problem, and not `before` edited. It is if most equations are new, or if they change
 * together with the initial values or the interval. Numbers alone never make it another.
 */
export function isAnotherProblem(before: Problem, after: Problem): boolean {
  const [old, fresh] = [equationsIn(before), equationsIn(after)];
  const changed = old.filter((equation) => !fresh.includes(equation));
  if (changed.length === 0) return false;
  const lost = changed.filter((equation) => !fresh.some((other) => isAlike(equation, other)));
  return 2 * lost.length > old.length || !startsAlike(before, after);
}
