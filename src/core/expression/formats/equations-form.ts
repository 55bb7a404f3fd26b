import type { Format } from '../../base/input-error.ts';
import { checkBrackets, depthChange, indexOutside } from '../syntax/brackets.ts';
import { Source, type Token } from '../syntax/source.ts';
import { tokenize } from '../syntax/tokenize.ts';

const SEPARATORS = ['\n', ';', ',', '\\\\'];
const OPERATORS = ['+', '-', '*', '/', '='];
/** Words that only make a statement read better: `for t in [0, 1]`, `\text{for } t < 1`. */
const FILLERS = ['for', 'with', 'where', 'let'];

/** Whether `line` carries on a formula that was broken at an operator. */
function continues(previous: Token[], line: Token[]): boolean {
  if (indexOutside(line, '=', '==', '<', '<=', 'in', '..') >= 0) return false;
  return OPERATORS.includes(previous[previous.length - 1].text) || OPERATORS.includes(line[0].text);
}

function withoutFillers(tokens: Token[]): Token[] {
  return tokens.filter((token, i) => {
    const next = tokens.at(i + 1);
    if (i === 0 && token.text === '&') return false;
    const opensClause = i === 0 || tokens[i - 1].text === '&';
    return !(opensClause && FILLERS.includes(token.text) && next && next.kind !== 'symbol');
  });
}

function splitStatements(text: string): Token[][] {
  const source = new Source(text);
  const tokens = tokenize(source);
  checkBrackets(source, tokens);
  const statements: Token[][] = [];
  let line: Token[] = [];
  let depth = 0;
  let onlyLineBreaks = true;

  function endLine(): void {
    const words = withoutFillers(line);
    line = [];
    if (words.length === 0) return;
    const previous = statements.at(-1);
    if (previous && onlyLineBreaks && continues(previous, words))
      for (const word of words) previous.push(word);
    else statements.push(words);
    onlyLineBreaks = true;
  }

  for (const token of tokens) {
    depth += depthChange(token);
    if (depth === 0 && SEPARATORS.includes(token.text)) {
      endLine();
      onlyLineBreaks &&= token.text === '\n';
    } else if (token.text !== '\n') {
      line.push(token);
    }
  }
  endLine();
  return statements;
}

/** Statements in the notation of docs/problems.md, parted by line breaks, commas or semicolons. */
export const EQUATIONS: Format<Token[][]> = { name: 'equations', detect: () => true, read: splitStatements };
