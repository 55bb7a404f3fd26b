import { InputError } from '../base/input-error.ts';
import { checkBrackets } from './syntax/brackets.ts';
import { parseExpression } from './syntax/parse.ts';
import { Source } from './syntax/source.ts';
import { tokenize } from './syntax/tokenize.ts';
import type { Expr } from './tree.ts';

/** The tree of one formula, such as `\tfrac23` or `(3 − √3)/6`, which is constant but for the given names. */
export function parseConstant(text: string, names: readonly string[] = []): Expr {
  const source = new Source(text);
  const tokens = tokenize(source).filter((token) => token.text !== '\n');
  if (tokens.length === 0) throw new InputError('A number is missing.');
  checkBrackets(source, tokens);
  return parseExpression(source, tokens, {
    meaningOf: (name) => (names.includes(name) ? 'quantity' : undefined),
    allowsSliders: false,
  });
}
