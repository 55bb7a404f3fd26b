import { plural } from '../../../base/format.ts';
import { type Format, InputError, type Span } from '../../../base/input-error.ts';
import { blank } from '../../../base/text.ts';
import { countEntries, type Layout, type Row } from './layout.ts';
import { arrayAt, splitOutside, STRING } from './arrays.ts';
import { bareLabel, roleOf, WEIGHT_ROLES } from './labels.ts';
import { type Assignment, refuseAt, textAt, trimmed, unquote, withoutQuotes } from './spans.ts';

const COMMENT = new RegExp(
  `"""[^]*?"""|(${STRING.source})|#=[^]*?=#|^[ \\t]*%\\{\\s*$[^]*?%\\}|[#%].*|^[ \\t]*(?:\`\`\`|// |(?:from|import|using) ).*|\\.\\.\\..*\\r?\\n`,
  'gmu',
);
const ASSIGNMENT = /^((?:const|local)\s+|self\.)?("[^"]*"|'[^']*'|[\p{L}\\][\p{L}\p{M}\d_\\{}^*]*)\s*[=:]/u;
/** Statements that cannot change a coefficient. */
const HARMLESS = /^(function|def|class|end|return|clear|clc|close|format|print|println|disp)\b/;
const PYTHON = /^[ \t]*(import|from|def) |\b(np|numpy)\.|Fraction\(/m;
const ROW_SUMS = /^(vec\()?((np\.)?sum\(A, ?(2|dims ?= ?2|axis ?= ?1)\)|A\.sum\((axis ?= ?)?1\))[)']?$/;

/** The assignments of a program, or the fields of an object. An object that holds A is opened. */
function assignmentsIn(text: string, span: Span, marks: string, depth = 0): Assignment[] {
  return splitOutside(text, span, marks).flatMap((statement, i) => {
    const content = textAt(text, statement);
    const match = ASSIGNMENT.exec(content);
    const value = trimmed(text, { from: statement.from + (match?.[0].length ?? 0), to: statement.to });
    const opener = /^(\{|dict\()/.exec(textAt(text, value))?.[0];
    if (opener && depth < 2 && (!match || /[{(,]\s*["']?A["']?\s*[=:]/.test(content))) {
      return assignmentsIn(text, { from: value.from + opener.length, to: value.to - 1 }, ',', depth + 1);
    }
    if (match) {
      const from = statement.from + (match[1] ?? '').length;
      return { name: withoutQuotes(text, { from, to: from + match[2].length }), value };
    }
    if (HARMLESS.test(content) || (i === 0 && depth === 0 && !/[=[]/.test(content))) return [];
    return refuseAt(text, statement, 'no program is run here. Give each array whole, as in A = [0 0; 1 0].');
  });
}

/** Only the scalars that the arrays need are evaluated, so that `s = length(b)` does no harm. */
function neededBy(text: string, arrays: Span[], scalars: Assignment[]): Assignment[] {
  const namesIn = (span: Span) => textAt(text, span).match(/\p{L}[\p{L}\d_]*/gu) ?? [];
  const needed = new Set(arrays.flatMap(namesIn));
  for (const { name, value } of scalars.toReversed()) {
    if (needed.has(namesIn(name)[0] ?? '')) for (const other of namesIn(value)) needed.add(other);
  }
  return scalars.filter(({ name }) => needed.has(namesIn(name)[0] ?? ''));
}

function partOf(label: string): string | undefined {
  const bare = bareLabel(label);
  if (bare === 'a') return 'A';
  return bare === 'c' || bare === 'nodes' ? 'c' : roleOf(label);
}

/** A vector may be a row or a column. Anything wider is several rows. */
function vectorsOf(rows: Row[], line: Span): Row[] {
  const isColumn = rows.every(({ entries }) => entries.length === 1);
  return isColumn ? [{ line, entries: rows.flatMap(({ entries }) => entries) }] : rows;
}

/** Arrays named A, b and c, in MATLAB, Python, Julia or JSON. The text is only read, never run. */
function codeLayout(original: string): Layout {
  const text = original.replace(
    COMMENT,
    (found, string?: string) => string ?? (found.startsWith('...') ? ' '.repeat(found.length) : blank(found)),
  );
  const isPython = PYTHON.test(original.replace(/^name\s*=.*/m, ''));
  const notes: string[] = [];
  const scalars: Assignment[] = [];
  const parts = new Map<string, { value: Span; rows: Row[] }>();
  let title = /^\s*[#%]+ (.*\S)/.exec(original)?.[1];

  for (const { name, value } of assignmentsIn(text, { from: 0, to: text.length }, ',;\r\n')) {
    const [label, content] = [textAt(text, name), textAt(text, value)];
    const part = partOf(label);
    if (/^["']/.test(content)) {
      if (/^(name|title)$/i.test(label)) title = unquote(content);
      else scalars.push({ name, value: withoutQuotes(text, value) });
    } else if (/^(null|None|nothing|\[\s*\])$/.test(content) || (part === 'c' && ROW_SUMS.test(content))) {
      continue;
    } else if (!content.includes('[')) {
      scalars.push({ name, value });
    } else if (!part) {
      if (label !== 'checks')
        notes.push(`“${label}” is not one of A, b, c and the embedded weights, and is left out.`);
    } else {
      if (parts.has(part)) refuseAt(original, name, `${part} is given twice. Keep one of them.`);
      const floor = isPython ? content.indexOf('//') : -1;
      if (floor >= 0)
        refuseAt(
          original,
          { from: value.from + floor, to: value.from + floor + 2 },
          'in Python, // rounds down. Write / for a fraction.',
        );
      const { rows, isTransposed } = arrayAt(text, value, isPython || /\[\s*\[/.test(text));
      if (isTransposed && part === 'A')
        refuseAt(original, value, 'A is transposed. Write it with one row for each stage.');
      parts.set(part, { value, rows: part === 'A' ? rows : vectorsOf(rows, value) });
    }
  }

  const constants = neededBy(
    text,
    [...parts.values()].map(({ value }) => value),
    scalars,
  );
  for (const scalar of scalars) {
    const label = textAt(text, scalar.name);
    const part = partOf(label);
    if (part && !constants.includes(scalar) && (parts.has(part) || !/\d$/.test(label))) {
      refuseAt(
        original,
        scalar.value,
        `no program is run here. Write ${label} out once, in square brackets.`,
      );
    }
  }
  const A = parts.get('A');
  if (!A) throw new InputError('The matrix A is missing. Give it as in A = [0 0; 1 0].');
  if (!parts.has('b'))
    refuseAt(original, A.value, 'A is here, but b is missing. Add the weights, as in b = [1/2 1/2].');
  const weights = WEIGHT_ROLES.flatMap((role) =>
    (parts.get(role)?.rows ?? []).map((row) => ({ ...row, isError: role === 'error' })),
  );

  const stages: Layout['stages'] = [...A.rows];
  const s = weights[0].entries.length;
  if (stages.length === s - 1 && stages.every(({ entries }, i) => entries.length === i + 1)) {
    stages.unshift({ line: A.value, entries: [] });
    notes.push('A has one row fewer than b has entries, so it is taken to begin at the second stage.');
  }
  const c = parts.get('c');
  const nodes = c?.rows.flatMap(({ entries }) => entries) ?? [];
  if (c && nodes.length !== stages.length) {
    refuseAt(
      original,
      c.value,
      `c has ${countEntries(nodes.length)}, but A has ${plural(stages.length, 'row')}.`,
    );
  }
  if (stages.length === s && weights.some(({ entries, isError }) => isError && entries.length === s + 1)) {
    stages.push({ line: weights[0].line, entries: weights[0].entries });
    weights[0] = { ...weights[0], entries: [...weights[0].entries, { from: 0, to: 0 }] };
    notes.push(
      'The error weights have one entry more than b, so a last stage is added at the result, as in SciPy.',
    );
  }
  return {
    title,
    constants,
    weights,
    notes,
    source: text,
    stages: stages.map((row, i) => ({ ...row, node: nodes.at(i) })),
  };
}

export const CODE: Format<Layout> = {
  name: 'code',
  detect: (text) => /^\s*\{|[=:][^\n=:|]{0,80}\[|=\s*(np\.)?zeros\(/.test(text),
  read: codeLayout,
};
