import { isExplicit } from '../order/order.ts';
import type { Coefficient, Tableau } from '../tableau.ts';
import { alignColumns, writeTableau } from './write-tableau.ts';

type Spell = (entry: Coefficient) => string;

const FRACTION = /^(-?\d+)\/(\d+)$/;
/** Languages disagree on 2^3^2 and on (−8)^(1/3), and a large whole power overflows in Julia. */
const UNPORTABLE = /\^-*(?:[\d.e]+|\w*\([^()]*\))\^|\(-[^()]*\)\^\(|\^\(?-?\d\d|(?:^|[-+*/^(])--/i;
/** A name that cannot be taken for anything else on the first line of the ruled form. */
const PLAIN_TITLE = /^\p{L}[\p{L}\p{N} ()'’.,/–-]*$/u;

/** Without line breaks and other control characters, a name cannot leave its comment or string. */
const oneLine = (name: string): string => name.replace(/[\s\p{Cc}]+/gu, ' ').trim();
const quoted = (name: string): string => JSON.stringify(oneLine(name));

/** An entry as arithmetic that Python, MATLAB and Julia all accept. */
function arithmetic({ text, exact, value, uncertainty }: Coefficient): string {
  if (UNPORTABLE.test(text)) return uncertainty === 0 ? exact.toFraction() : String(value);
  return text
    .replace(/(?<![\d.]|e[-+]?)0+(?=\d)/gi, '')
    .replace(/\.(?!\d)/g, '')
    .replace(/(?<=[\d)])[-+]/g, ' $& ');
}

function nthRoots(code: string): string {
  const closers: string[] = [];
  return code.replace(/cbrt\(|[()]/g, (token) => {
    if (token === ')') return closers.pop() ?? token;
    closers.push(token === '(' ? ')' : ', 3)');
    return token === '(' ? token : 'nthroot(';
  });
}

/** The rows that stand beside A, under the names given to b, bHat and bHat3. */
function vectorsOf({ c, b, bHat, bHat3 }: Tableau, hat: string, spell: Spell): [string, string][] {
  return Object.entries({ b, [hat]: bHat, [`${hat}3`]: bHat3, c }).flatMap(([name, row]) =>
    row ? [[name, `[${row.map(spell).join(', ')}]`]] : [],
  );
}

function latex(tableau: Tableau, name: string): string {
  const { c, A, b, bHat, bHat3 } = tableau;
  const explicit = isExplicit(tableau);
  const stages = A.map((row, i) => [c[i].tex, ...row.map(({ tex }, j) => (explicit && j >= i ? '' : tex))]);
  const weights = [b, bHat, bHat3].flatMap((row) => (row ? [['', ...row.map(({ tex }) => tex)]] : []));
  const lines = alignColumns([...stages, ...weights]).map((row) => `  ${row.join(' & ')} \\\\`);
  return [
    `% ${oneLine(name)}`,
    `\\begin{array}{c|${'c'.repeat(b.length)}}`,
    ...lines.toSpliced(b.length, 0, '  \\hline'),
    '\\end{array}',
  ].join('\n');
}

function json(tableau: Tableau, name: string): string {
  // Strings, because a JSON number holds neither a fraction nor more digits than a double.
  const spell: Spell = ({ text }) => `"${text}"`;
  const rows = tableau.A.map((row) => `    [${row.map(spell).join(', ')}]`);
  const fields = [
    ['name', quoted(name)],
    ['A', `[\n${rows.join(',\n')}\n  ]`],
    ...vectorsOf(tableau, 'bHat', spell),
  ];
  return `{\n${fields.map(([key, value]) => `  "${key}": ${value}`).join(',\n')}\n}`;
}

function python(tableau: Tableau, name: string): string {
  const spell: Spell = (entry) =>
    arithmetic(entry).replace(FRACTION, 'Fraction($1, $2)').replaceAll('^', '**');
  const body = [
    'A = [',
    ...tableau.A.map((row) => `    [${row.map(spell).join(', ')}],`),
    ']',
    ...vectorsOf(tableau, 'b_hat', spell).map(([key, row]) => `${key} = ${row}`),
  ].join('\n');
  const roots = ['cbrt', 'sqrt'].filter((root) => body.includes(root));
  const imports = [
    body.includes('Fraction') ? 'from fractions import Fraction\n' : '',
    roots.length > 0 ? `from math import ${roots.join(', ')}\n` : '',
  ].join('');
  return `${imports}\nname = ${quoted(name)}\n${body}`.trimStart();
}

function matlab(tableau: Tableau, name: string): string {
  const spell: Spell = (entry) => nthRoots(arithmetic(entry));
  const rows = tableau.A.map((row) => row.map(spell).join(', '));
  return [
    `name = '${oneLine(name).replaceAll("'", "''")}';`,
    `A = [${rows.join(';\n     ')}];`,
    ...vectorsOf(tableau, 'bhat', spell).map(([key, row]) => `${key} = ${row}${key === 'c' ? "'" : ''};`),
  ].join('\n');
}

function julia(tableau: Tableau, name: string): string {
  const spell: Spell = (entry) => arithmetic(entry).replace(FRACTION, '$1//$2');
  const rows = alignColumns(tableau.A.map((row) => row.map(spell))).map((row) => row.join('  ').trimEnd());
  return [
    `name = ${quoted(name).replaceAll('$', '\\$')}`,
    // Without the semicolons, a lone entry would make a vector.
    `A = [${rows.join('\n     ')}${rows.length === 1 ? ';;' : ''}]`,
    ...vectorsOf(tableau, 'bhat', spell).map(([key, row]) => `${key} = ${row}`),
  ].join('\n');
}

function plain(tableau: Tableau, name: string): string {
  const title = PLAIN_TITLE.test(oneLine(name)) ? oneLine(name) : `name = ${quoted(name)}`;
  return `${title}\n${writeTableau(tableau)}`;
}

/** Each writes c, A, the rows of weights and the name, in a form that `readTableau` reads back. */
export const WRITERS = {
  LaTeX: latex,
  JSON: json,
  Python: python,
  MATLAB: matlab,
  Julia: julia,
  Text: plain,
};

export type WrittenForm = keyof typeof WRITERS;
