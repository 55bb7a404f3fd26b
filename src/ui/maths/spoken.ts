import { splitAtDollars, withDollars } from '../../core/base/prose.ts';

/** A group in braces, with at most one more level inside it. */
const GROUP = String.raw`\{((?:[^{}]|\{[^{}]*\})*)\}`;

const WORDS: Record<string, string | undefined> = {
  cdot: 'times',
  times: 'times',
  le: '≤',
  ge: '≥',
  approx: '≈',
  infty: 'infinity',
  sqrt: 'root',
  dots: '…',
  cdots: '…',
  ldots: '…',
};
/** Commands that change only the look. */
const SILENT =
  /\\textcolor\{[^}]*\}|\\(?:text\w*|math\w+|operatorname|boldsymbol|allowbreak|left|right|[bB]ig[lr]?|q?quad)\b|\\[ ,;!]/g;

const grouped = (tex: string) => (/^[\w.]+$/.test(tex) ? tex : `(${tex})`);

/** A formula as plain text. A live region flattens MathML, and would read ½ as "12". */
export const spokenTex = (tex: string): string =>
  tex
    .replace(SILENT, ' ')
    .replace(/\\[td]?frac(\d)(\d)/g, ' $1/$2 ')
    .replace(
      new RegExp(String.raw`\\[td]?frac${GROUP}${GROUP}`, 'g'),
      (_, above: string, below: string) => ` ${grouped(above)}/${grouped(below)} `,
    )
    .replace(/\\\|(.+?)\\\|/g, ' norm of $1 ')
    .replace(/\\(hat|tilde|bar) ?(\w|\{\s*\w\})/g, ' $2 $1 ')
    .replace(/\\([a-zA-Z]+)/g, (_, name: string) => ` ${WORDS[name] ?? name} `)
    .replaceAll('{,}', ',')
    .replaceAll('^', ' to the power ')
    .replaceAll('-', '−')
    .replace(/[\\{}_\s]+/g, ' ')
    .replace(/ (?=[,)])|(?<=\() /g, '')
    .trim();

/** What `Prose` would typeset, as plain text. */
export const spokenProse = (prose: string): string =>
  splitAtDollars(prose)
    .map((piece, i) =>
      i % 2 === 1 ? spokenTex(piece) : withDollars(piece).replace(/\[\[(.+?)(?:\|.+?)?\]\]/g, '$1'),
    )
    .join('');
