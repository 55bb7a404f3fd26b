import type { Span } from '../../../base/input-error.ts';
import { roleOf } from './labels.ts';
import { BAR, constantAt, entriesOf, linesOf, refuseAt, RULE, unquote } from './spans.ts';
import type { Layout } from './layout.ts';

const WEIGHT_LABEL = /^b[\p{L}\p{M}\d_*^']*$/iu;
const WORD = /\p{L}/u;
const QUOTED_NAME = /^\s*name\s*=\s*(".*")/;

/**
 * Finds the parts of a tableau that is written as in a book: an optional title and named constants,
 * a line `c_i | a_i1 a_i2 …` for each stage, an optional rule, and lines `| b_1 b_2 …` of weights.
 */
export function ruledLayout(text: string): Layout {
  const named = QUOTED_NAME.exec(text);
  const notes: string[] = [];
  const layout: Layout = {
    title: named ? unquote(named[1]) : undefined,
    constants: [],
    stages: [],
    weights: [],
    notes,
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
        refuseAt(text, line, 'expected a bar between c and the row of A, as in “1/2 | 0 1/2”.');
      }
      layout.stages.push({ line, node: line, entries: [] });
    } else if (label === '' || ((WEIGHT_LABEL.test(label) || roleOf(label)) && !isConstant)) {
      if (label === 'b' && layout.weights.length > 0) {
        notes.push('The first row of weights advances the solution, although a later one is labelled b.');
      }
      if (entries.length > 0) layout.weights.push({ line, entries, isError: roleOf(label) === 'error' });
    } else if (layout.weights.length > 0) {
      refuseAt(text, left, 'a stage cannot follow the weights. A row of weights has nothing before its bar.');
    } else {
      layout.stages.push({ line, node: left, entries });
      isBelowRule = false;
    }
  }

  linesOf(text).forEach((line, i) => {
    const content = text.slice(line.from, line.to);
    if (named && i === 0) return;
    const constant = constantAt(text, line);
    const bar = content.search(BAR);
    if (RULE.test(content)) {
      isBelowRule = layout.stages.length > 0;
    } else if (constant) {
      layout.constants.push(constant);
    } else if (i === 0 && bar < 0 && WORD.test(content)) {
      layout.title = content;
    } else if (
      layout.stages.length === 0 &&
      /^c\s*[|│]\s*a/i.test(content) &&
      layout.constants.length === 0
    ) {
      // A header, such as “c | A”, holds no numbers.
    } else {
      addRow(line, bar);
    }
  });
  return layout;
}
