// Sliders and dragged points write their numbers back into the text, and leave the rest of it as it was.
import { InputError } from '../base/input-error.ts';
import { keyOf } from './names.ts';
import { readProblem } from './read-problem.ts';
import { classify } from './formats/classify.ts';
import { ofKind, startsOf } from './formats/statement.ts';
import { replaced, Source, spanOf, type Token } from './syntax/source.ts';
import { namesIn } from './tree.ts';

function withNumber(text: string, formula: Token[], value: number): string {
  if (!Number.isFinite(value)) throw new InputError(`${value} is not a finite number.`);
  const span = spanOf(formula);
  // The tokens of \left(…\right) start after \left.
  const prefix = /\\left$/.exec(text.slice(0, span.from))?.[0] ?? '';
  const gap = /[a-z]/i.test(text.charAt(span.to)) ? ' ' : '';
  return replaced(text, { from: span.from - prefix.length, to: span.to }, String(value) + gap);
}

/** `name` is in any spelling, such as a parameter's `name.text`. The value is written in full, so round it first. */
export function setParameter(text: string, name: string, value: number): string {
  const definitions = ofKind(classify(new Source(text)).drafts, 'definition');
  const definition = definitions.find((draft) => draft.name.text === keyOf(name) && draft.args.length === 0);
  if (!definition) throw new InputError(`The problem has no parameter “${name}”.`);
  return withNumber(text, definition.value, value);
}

/** Sets y0[component]. In `y(0) = c`, where the parameter c serves no other equation or value, c is set instead. */
export function setInitialValue(text: string, component: number, value: number): string {
  const { trees, states, t0 } = readProblem(text);
  const { f, symbols } = trees;
  if (!states[component]) throw new InputError(`The problem has no component ${component}.`);
  const { drafts } = classify(new Source(text));
  const initial = startsOf(drafts).find(({ name }) => name.text === symbols.states[component]);
  // A constant history moves with the point. Any other stays, and the initial value gets a line of its own.
  const isConstant = (token: Token) => token.kind !== 'name' || symbols.parameters.includes(token.text);
  if (!initial || (initial.kind === 'history' && !initial.value.every(isConstant)))
    return setInitialValue(`${text.trimEnd()}\n${states[component].text}(${t0}) = 0`, component, value);

  const [{ text: name }] = initial.value;
  if (initial.value.length === 1 && symbols.parameters.includes(name) && !namesIn(f).has(name)) {
    const moved = setParameter(text, name, value);
    const [before, after] = [readProblem(text), readProblem(moved)];
    const othersStay = before.y0.every((y, i) => i === component || y === after.y0[i]);
    if (othersStay && before.t0 === after.t0 && before.tEnd === after.tEnd) return moved;
  }
  return withNumber(text, initial.value, value);
}
