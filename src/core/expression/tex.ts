import { nameTex } from './names.ts';
import { type Comparison, isComparison, type Operator } from './operations.ts';
import { type Expr, fold, isCondition, namesIn } from './tree.ts';

/** How tightly a formula holds together. It needs brackets where a higher rank is expected. */
const RANK = { cases: 0, or: 1, and: 2, relation: 3, sum: 4, negative: 5, product: 6, factor: 7, atom: 8 };

interface Piece {
  node: Expr;
  tex: string;
  rank: number;
  /** For "y cos t", the form "y cos(t)" that another factor can follow. */
  closed?: string;
  /** A function's name and argument, for sin² t. */
  call?: { name: string; argument: Piece };
  /** The rows of a piecewise formula. */
  rows?: string;
  /** A relation's first and last operands and all that follows the first, for a < b < c. */
  relation?: { first: Expr; last: Expr; tail: string };
}
type Layout = Omit<Piece, 'node'>;

const RELATIONS: Record<Comparison, string> = {
  less: '<',
  atMost: '\\le',
  greater: '>',
  atLeast: '\\ge',
  equal: '=',
  unequal: '\\ne',
};
const FUNCTIONS: Partial<Record<Operator, string>> = {
  log: '\\ln',
  log2: '\\log_2',
  log10: '\\log_{10}',
  asin: '\\arcsin',
  acos: '\\arccos',
  atan: '\\arctan',
  sign: '\\operatorname{sgn}',
};
const KNOWN_TO_TEX = /^(?:(?:sin|cos|tan|cot)h?|sec|csc|exp|min|max)$/;
const TRIGONOMETRIC = /^(?:sin|cos|tan|cot|sec|csc)h?$/;
const TALL = /\\frac|\\begin/;

const enclose = (tex: string, open = '(', close = ')') =>
  TALL.test(tex) ? `\\left${open}${tex}\\right${close}` : open + tex + close;

/** A piece where a number of at least this rank is expected. A condition gets Iverson's brackets. */
function operand(piece: Piece, rank: number): Layout {
  if (isCondition(piece.node)) return { tex: enclose(piece.tex, '[', ']'), rank: RANK.atom };
  return piece.rank < rank ? { tex: enclose(piece.tex), rank: RANK.atom } : piece;
}
const plain = (piece: Piece) => operand(piece, RANK.cases).tex;
const clause = (piece: Piece, rank: number) => (piece.rank < rank ? enclose(piece.tex) : piece.tex);
const argumentList = (args: Piece[]) => enclose(args.map(plain).join(', '));

function numberLayout(value: number, digits = String(Math.abs(value))): Layout {
  if (Number.isNaN(value)) return { tex: '\\text{undefined}', rank: RANK.atom };
  const [mantissa, exponent] = digits
    .replace(/^\./, '0.')
    .replace(/\.(?!\d)/, '')
    .split(/e/i);
  let layout = { tex: mantissa === 'Infinity' ? '\\infty' : mantissa, rank: RANK.atom };
  if (exponent && Number(exponent) !== 0) {
    const scale = `10^{${Number(exponent)}}`;
    layout =
      mantissa === '1'
        ? { tex: scale, rank: RANK.factor }
        : { tex: `${mantissa} \\times ${scale}`, rank: RANK.product };
  }
  return value < 0 ? { tex: `-${layout.tex}`, rank: RANK.negative } : layout;
}

function productLayout(a: Piece, b: Piece): Layout {
  const [left, right] = [operand(a, RANK.negative), operand(b, RANK.factor)];
  const beforeFunction = right.closed !== undefined;
  // A dot keeps 2·3 from reading as 23, and 2·½ as two and a half.
  const needsDot = /^\d/.test(right.tex) || (a.node.kind === 'number' && /^\\frac\{\d/.test(right.tex));
  const touches = beforeFunction || /^-?[\d.]+$/.test(left.tex) || right.tex.startsWith('\\left');
  const start =
    (beforeFunction ? left.tex : (left.closed ?? left.tex)) + (needsDot ? ' \\cdot ' : touches ? '' : '\\,');
  return {
    tex: start + right.tex,
    closed: right.closed && start + right.closed,
    rank: Math.min(left.rank, RANK.product),
  };
}

/** cos t and cos 2t go without brackets. */
function callLayout(name: string, argument: Piece): Layout {
  const closed = name + argumentList([argument]);
  const { node } = argument;
  const isLetter = (part: Expr) => part.kind === 'name' || part.kind === 'constant';
  const isMultiple =
    node.kind === 'apply' &&
    node.op === 'multiply' &&
    node.args[0].kind === 'number' &&
    isLetter(node.args[1]);
  const bare = isLetter(node) || (isMultiple && /^[\d.]+\\?[a-z]+$/i.test(argument.tex));
  return { tex: bare ? `${name} ${argument.tex}` : closed, closed, rank: RANK.factor };
}

function powerLayout(base: Piece, exponent: Piece): Layout {
  const script = /^\d$/.test(exponent.tex)
    ? `^${exponent.tex}`
    : `^{${plain(exponent).replace(/^\\frac\{(\d+)\}\{(\d+)\}$/, '$1/$2')}}`;
  if (base.call && /^\d+$/.test(exponent.tex)) return callLayout(base.call.name + script, base.call.argument);
  const { tex } = operand(base, RANK.atom);
  const hasScript = base.node.kind === 'name' && base.node.name.endsWith("'");
  return { tex: (hasScript ? enclose(tex) : tex) + script, rank: RANK.factor };
}

function casesLayout(condition: Piece, value: Piece, otherwise: Piece): Layout {
  const undefinedElsewhere = otherwise.node.kind === 'number' && Number.isNaN(otherwise.node.value);
  const rest = otherwise.rows ?? `${operand(otherwise, RANK.sum).tex} & \\text{otherwise}`;
  const rows = `${operand(value, RANK.sum).tex} & \\text{if } ${clause(condition, RANK.or)}${undefinedElsewhere ? '' : ` \\\\ ${rest}`}`;
  return { tex: `\\begin{cases} ${rows} \\end{cases}`, rows, rank: RANK.cases };
}

function conjunctionLayout(a: Piece, b: Piece): Layout {
  if (!a.relation || !b.relation || a.relation.last !== b.relation.first) {
    return { tex: `${clause(a, RANK.and)} \\text{ and } ${clause(b, RANK.relation)}`, rank: RANK.and };
  }
  const relation = {
    first: a.relation.first,
    last: b.relation.last,
    tail: a.relation.tail + b.relation.tail,
  };
  return { tex: a.tex + b.relation.tail, rank: RANK.relation, relation };
}

function layoutOf(op: Operator, args: Piece[], eIsTaken: boolean): Layout {
  const [a, b, c] = args;
  if (isComparison(op)) {
    const tail = ` ${RELATIONS[op]} ${operand(b, RANK.sum).tex}`;
    return {
      tex: operand(a, RANK.sum).tex + tail,
      rank: RANK.relation,
      relation: { first: a.node, last: b.node, tail },
    };
  }
  if (op === 'exp' && !eIsTaken && !TALL.test(a.tex)) return { tex: `e^{${plain(a)}}`, rank: RANK.factor };
  switch (op) {
    case 'add':
    case 'subtract':
      return {
        tex: `${operand(a, RANK.sum).tex} ${op === 'add' ? '+' : '-'} ${operand(b, RANK.product).tex}`,
        rank: RANK.sum,
      };
    case 'negate': {
      const { tex, closed } = operand(a, RANK.product);
      return { tex: `-${tex}`, closed: closed && `-${closed}`, rank: RANK.negative };
    }
    case 'multiply':
      return productLayout(a, b);
    case 'divide':
      return { tex: `\\frac{${plain(a)}}{${plain(b)}}`, rank: RANK.factor };
    case 'power':
      return powerLayout(a, b);
    case 'sqrt':
    case 'cbrt':
      return { tex: `\\sqrt${op === 'cbrt' ? '[3]' : ''}{${plain(a)}}`, rank: RANK.factor };
    case 'abs':
      return { tex: `\\left|${plain(a)}\\right|`, rank: RANK.atom };
    case 'floor':
    case 'ceil':
      return { tex: enclose(plain(a), `\\l${op} `, `\\r${op} `), rank: RANK.atom };
    case 'choose':
      return casesLayout(a, b, c);
    case 'and':
      return conjunctionLayout(a, b);
    case 'or':
      return { tex: `${clause(a, RANK.or)} \\text{ or } ${clause(b, RANK.and)}`, rank: RANK.or };
    case 'not':
      return { tex: `\\lnot ${enclose(a.tex)}`, rank: RANK.relation };
    default: {
      const name = FUNCTIONS[op] ?? (KNOWN_TO_TEX.test(op) ? `\\${op}` : `\\operatorname{${op}}`);
      if (TRIGONOMETRIC.test(op)) return { ...callLayout(name, a), call: { name, argument: a } };
      return op in FUNCTIONS ? callLayout(name, a) : { tex: name + argumentList(args), rank: RANK.factor };
    }
  }
}

/** A tree as a textbook would set it, with no more brackets than its meaning needs. */
export function toTex(root: Expr): string {
  const eIsTaken = namesIn([root]).has('e');
  const [piece] = fold<Piece>([root], (node, args) => {
    if (node.kind === 'number') return { node, ...numberLayout(node.value, node.digits) };
    if (node.kind === 'apply') return { node, ...layoutOf(node.op, args, eIsTaken) };
    return { node, tex: nameTex(node.name) + (args.length > 0 ? argumentList(args) : ''), rank: RANK.atom };
  });
  return plain(piece);
}
