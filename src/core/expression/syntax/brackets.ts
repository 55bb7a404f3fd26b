import { LIMITS } from '../../base/limits.ts';
import type { Source, Token } from './source.ts';
import { BRACKETS, CLOSING_BRACKETS } from './spellings.ts';

export function checkBrackets(source: Source, tokens: readonly Token[]): void {
  const open: Token[] = [];
  for (const token of tokens) {
    if (BRACKETS.has(token.text) && open.push(token) > LIMITS.nesting) throw source.tooDeep(token);
    if (!CLOSING_BRACKETS.has(token.text)) continue;
    const partner = open.pop();
    if (!partner) throw source.badBracket('was never opened', token);
    if (BRACKETS.get(partner.text) !== token.text) throw source.badBracket('is never closed', partner);
  }
  if (open.length > 0) throw source.badBracket('is never closed', open[open.length - 1]);
}

/** +1 for an opening bracket, −1 for a closing one. */
export const depthChange = ({ text }: Token): number =>
  Number(BRACKETS.has(text)) - Number(CLOSING_BRACKETS.has(text));

/** The index of the bracket that closes the one at `open`. */
export function closingIndex(tokens: readonly Token[], open: number): number {
  let depth = 0;
  let i = open;
  while (i < tokens.length && (depth += depthChange(tokens[i])) > 0) i++;
  return i;
}

/** The index of the first of these tokens outside all brackets, or −1. */
export function indexOutside(tokens: readonly Token[], ...texts: string[]): number {
  let depth = 0;
  return tokens.findIndex((token) => (depth += depthChange(token)) === 0 && texts.includes(token.text));
}
