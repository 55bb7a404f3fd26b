import { InputError } from '../../base/input-error.ts';
import { baseOf, orderOf, primed } from '../names.ts';
import { parseExpression } from '../syntax/parse.ts';
import { type Meaning, type Scope, splitWord } from '../syntax/scope.ts';
import type { Source, Token } from '../syntax/source.ts';
import type { Expr } from '../tree.ts';
import { classify } from './classify.ts';
import { mapFormulas, ofKind, startsOf, type Statement } from './statement.ts';

export interface ParsedText {
  source: Source;
  time: string;
  drafts: Statement<Token[]>[];
  statements: Statement<Expr>[];
  /** A name in the letters that the user chose for it. */
  spell: (name: string) => string;
}

/** Every name that the text declares. The order of the statements does not matter. */
function declare(source: Source, drafts: Statement<Token[]>[], time: string): Map<string, Meaning> {
  const meanings = new Map<string, Meaning>([[time, 'time']]);
  function add(token: Token, meaning: Meaning): void {
    const name = baseOf(token.text);
    const earlier = meanings.get(name);
    if (earlier === 'time')
      throw source.error(
        `${name} is the independent variable. Give it an interval, as in ${name} = 0..10, and nothing else.`,
        token,
      );
    if (earlier === 'state' && meaning !== 'state') {
      throw source.error(
        `${name} is an unknown of the equations. Write its initial value as ${name}(0) = ….`,
        token,
      );
    }
    if (earlier && earlier !== 'state') throw source.error(`${name} is defined twice.`, token);
    meanings.set(name, meaning);
  }

  const started = new Set(startsOf(drafts).map(({ name }) => baseOf(name.text)));
  const defined = new Set(ofKind(drafts, 'definition').map(({ name }) => name.text));
  const isFactor = (name: string) => name === time || defined.has(name) || started.has(baseOf(name));
  for (const { name } of startsOf(drafts)) add(name, 'state');
  for (const { left, right } of ofKind(drafts, 'equation')) {
    for (const token of [...left, ...right]) {
      if (orderOf(token.text) === 0) continue;
      // In my'' + ky = 0 the unknown is y, if y has an initial value.
      const base = baseOf(token.text);
      const isAlone = left.length === 1 && token === left[0];
      const isProduct =
        (splitWord(token.text, isFactor)?.length ?? 0) > 1 ||
        (!isAlone && base.length === 2 && started.has(base[1]));
      if (started.has(base) || !isProduct) add(token, 'state');
    }
  }
  for (const draft of drafts) {
    if (draft.kind === 'definition')
      add(draft.name, draft.args.length > 0 ? { arity: draft.args.length } : 'quantity');
    if (draft.kind === 'invariant' && draft.name) add(draft.name, 'quantity');
  }
  return meanings;
}

export function parseStatements(source: Source): ParsedText {
  const { drafts, time } = classify(source);
  if (ofKind(drafts, 'equation').length === 0) {
    const reason = "There is no differential equation yet. Type one, such as y' = -y.";
    throw drafts.length > 0 ? source.error(reason, drafts[0].span) : new InputError(reason);
  }
  const meanings = declare(source, drafts, time);
  const start = ofKind(drafts, 'interval').at(0)?.start;
  const hasHistory = ofKind(drafts, 'history').length > 0;
  const scopeWith = (args: string[]): Scope => ({
    allowsSliders: true,
    hasHistory,
    args,
    startName: start?.length === 1 ? start[0].text : undefined,
    meaningOf(name) {
      if (args.includes(name)) return name === time ? 'time' : 'quantity';
      const meaning = meanings.get(baseOf(name));
      return meaning === 'state' || orderOf(name) === 0 ? meaning : undefined;
    },
  });

  const spellings = new Map<string, string>();
  for (const draft of drafts) {
    const name = 'name' in draft ? draft.name : undefined;
    if (name?.spelling) spellings.set(baseOf(name.text), name.spelling);
  }
  return {
    source,
    time,
    drafts,
    statements: drafts.map((draft) => {
      const scope = scopeWith(draft.kind === 'definition' ? draft.args : []);
      return mapFormulas(draft, (tokens) => parseExpression(source, tokens, scope));
    }),
    spell: (name) => primed(spellings.get(baseOf(name)) ?? baseOf(name), orderOf(name)),
  };
}
