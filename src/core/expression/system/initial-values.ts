import { listOf } from '../../base/format.ts';
import { baseOf, orderOf, primed } from '../names.ts';
import { spanOf } from '../syntax/source.ts';
import type { SolvedEquation } from './equations.ts';
import type { ParsedText } from '../formats/parse-statements.ts';
import { ofKind, startsOf } from '../formats/statement.ts';

/** Each state needs one initial value, or a history that supplies it. */
export function checkInitialValues({ source, drafts, spell }: ParsedText, equations: SolvedEquation[]): void {
  const initials = ofKind(drafts, 'initial');
  const missing = new Set(equations.flatMap(({ states }) => states));
  const states = new Set(missing);
  for (const { name, span } of initials) {
    if (missing.delete(name.text)) continue;
    const [own, base] = [spell(name.text), baseOf(name.text)];
    if (states.has(name.text)) throw source.error(`${own} has two initial values.`, span);
    if (states.has(base)) throw source.error(`${own} needs no initial value: the equation gives it.`, span);
    throw source.error(`${own} has an initial value, but no equation for ${primed(spell(base), 1)}.`, span);
  }
  for (const { name, span } of ofKind(drafts, 'history')) {
    const base = baseOf(name.text);
    for (const state of states)
      if (baseOf(state) === base && orderOf(state) >= orderOf(name.text)) missing.delete(state);
    if (!states.has(name.text))
      throw source.error(`${spell(name.text)} needs no history: the equation gives it.`, span);
  }
  const incomplete = equations.find((equation) => equation.states.some((state) => missing.has(state)));
  if (!incomplete) return;

  const start = startsOf(drafts).at(0)?.at ?? ofKind(drafts, 'interval').at(0)?.start;
  const at = start ? source.text.slice(start[0].from, spanOf(start).to) : '0';
  const defined = new Set(ofKind(drafts, 'definition').map(({ name }) => name.text));
  const names = [...missing].map((state) => `${spell(state)}(${at})`);
  const values = [...missing].map((state) =>
    defined.has(`${state}0`) ? `${state}0` : state === baseOf(state) ? '1' : '0',
  );
  const line = names.map((name, i) => `${name} = ${values[i]}`).join(', ');
  const reason =
    names.length > 1
      ? `The initial values ${listOf(names)} are missing.`
      : `The initial value ${names[0]} is missing.`;
  throw source.error(reason, incomplete.span, [
    source.adding(names.length > 2 ? 'Add them' : `Add ${line}`, line),
  ]);
}
