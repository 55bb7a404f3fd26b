import { InputError } from '../../base/input-error.ts';
import type { Expr } from '../tree.ts';
import { checkBrackets } from './brackets.ts';
import { parseExpression } from './parse.ts';
import { Source } from './source.ts';
import { tokenize } from './tokenize.ts';

/** Reads a text that is one formula in the given names. */
export function parseFormula(text: string, names: readonly string[]): Expr {
  const source = new Source(text);
  const tokens = tokenize(source).filter((token) => token.text !== '\n');
  if (tokens.length === 0) throw new InputError('A number is missing.');
  checkBrackets(source, tokens);
  return parseExpression(source, tokens, {
    meaningOf: (name) => (names.includes(name) ? 'quantity' : undefined),
    allowsSliders: false,
  });
}
