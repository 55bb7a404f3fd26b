import { InputError, placeOf, type Span } from '../base/input-error.ts';
import type { Layout } from './layout.ts';

const RULE = /^[+|┼│\s]*[-_=─━—][-_=─━—+|┼│\s]*$/;
const BAR = /[|│]/;
const CONSTANT = /^(\p{L}[\p{L}\d_]*)\s*=/u;
const WEIGHT_LABEL = /^b[\p{L}\p{M}\d_*^']*$/iu;
const WORD = /\p{L}/u;

/** The lines that hold anything, without their margins and `#` comments. */
function linesOf(text: string): Span[] {
  return [...text.matchAll(/[^\r\n]+/g)].flatMap(({ 0: line, index }) => {
    const content = line.split('#', 1)[0].trimEnd();
    const margin = content.length - content.trimStart().length;
    return content === '' ? [] : [{ from: index + margin, to: index + content.length }];
  });
}

/** Splits at spaces, except inside brackets and around an operator: `1 - x` is one entry, and `1 -x` two. */
function entriesOf(text: string, { from, to }: Span): Span[] {
  const entries: Span[] = [];
  let openBrackets = 0;
  let awaitsOperand = false;
  for (const { 0: word, index } of text.slice(from, to).matchAll(/\S+/g)) {
    const span = { from: from + index, to: from + index + word.length };
    const continues = openBrackets > 0 || awaitsOperand || /^([-+−]$|[*/^])/.test(word);
    if (continues && entries.length > 0) entries[entries.length - 1].to = span.to;
    else entries.push(span);
    openBrackets += word.split('(').length - word.split(')').length;
    awaitsOperand = /[-+−*/^]$/.test(word);
  }
  return entries;
}

/**
 * Finds the parts of a tableau that is written as in a book: an optional title and named constants,
 * a line `c_i | a_i1 a_i2 …` for each stage, an optional rule, and lines `| b_1 b_2 …` of weights.
 */
export function ruledLayout(text: string): Layout {
  const layout: Layout = { constants: [], stages: [], weights: [] };
  const refuse = (reason: string, span: Span): never => {
    throw new InputError(reason, placeOf(text, span));
  };
  let isBelowRule = false;

  function addRow(line: Span, bar: number): void {
    const left = { from: line.from, to: line.from + Math.max(bar, 0) };
    const label = text.slice(left.from, left.to).trim();
    const entries = entriesOf(text, { from: line.from + bar + 1, to: line.to });
    const isConstant = layout.constants.some(({ name }) => text.slice(name.from, name.to) === label);

    if (bar < 0 && !isBelowRule) {
      // The first stage of an explicit method is often written as a lone 0.
      if (entries.length > 1 || layout.stages.length > 0) {
        refuse('expected a bar between c and the row of A, as in “1/2 | 0 1/2”.', line);
      }
      layout.stages.push({ line, node: line, entries: [] });
    } else if (label === '' || (WEIGHT_LABEL.test(label) && !isConstant)) {
      if (entries.length > 0) layout.weights.push({ line, entries });
    } else if (layout.weights.length > 0) {
      refuse('a stage cannot follow the weights. A row of weights has nothing before its bar.', left);
    } else {
      layout.stages.push({ line, node: left, entries });
      isBelowRule = false;
    }
  }

  linesOf(text).forEach((line, i) => {
    const content = text.slice(line.from, line.to);
    const constant = CONSTANT.exec(content);
    const bar = content.search(BAR);
    if (RULE.test(content)) {
      isBelowRule = layout.stages.length > 0;
    } else if (constant) {
      const name = { from: line.from, to: line.from + constant[1].length };
      layout.constants.push({ name, value: { from: line.from + constant[0].length, to: line.to } });
    } else if (i === 0 && bar < 0 && WORD.test(content)) {
      layout.title = content;
    } else {
      addRow(line, bar);
    }
  });
  return layout;
}
