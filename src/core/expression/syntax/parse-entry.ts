import type { InputError } from '../../base/input-error.ts';
import { apply, type Expr, isNumber, named } from '../tree.ts';
import { isTight } from './entry-tokens.ts';
import { Parser } from './parse.ts';
import type { Source, Token } from './source.ts';
import { functionNamed, NUMBER_TYPES } from './spellings.ts';

/** Brackets that were typed, or those that plain text needs if the node is a sum, or if it has any operator. */
export type Brackets = 'typed' | 'if sum' | 'if compound';

/** The tree of an entry, with what the tree alone does not tell of how it was written. */
export interface ParsedEntry {
  tree: Expr;
  places: ReadonlyMap<Expr, Token>;
  /** From the innermost outwards. */
  brackets: ReadonlyMap<Expr, Brackets[]>;
}

/** In an equation F(1, 4) is a function that lacks its definition, and frac(t) may be a fractional part. */
const CALLS = [...NUMBER_TYPES, 'F', 'R', 'S', 'T', 'Fr', 'frac', 'nthroot'];
const isCall = (name: string) =>
  CALLS.includes(name) || ['sqrt', 'cbrt', 'power'].includes(functionNamed(name) ?? '');

const UNCLEAR = 'it is unclear whether this is above or below the division. Add brackets.';

/** Reads arithmetic alone, and refuses what has two meanings: a wrong coefficient is hard to notice. */
class EntryParser extends Parser {
  readonly places = new Map<Expr, Token>();
  readonly brackets = new Map<Expr, Brackets[]>();
  /** The entries of a text share a limit on their arithmetic. */
  protected override readonly longestChain = Infinity;
  private readonly isConstant: (name: string) => boolean;

  constructor(source: Source, tokens: Token[], isConstant: (name: string) => boolean) {
    super(source, tokens, {
      meaningOf: (name) => (isCall(name) ? undefined : 'quantity'),
      allowsSliders: false,
    });
    this.isConstant = isConstant;
  }

  override expression(): Expr {
    return this.sum();
  }

  override missing(): InputError {
    return this.before('expected +, -, *, / or )');
  }

  before(complaint: string): InputError {
    return this.source.error(`${complaint} before “${this.source.excerpt(this.here)}”.`, this.here);
  }

  protected override seesFactor(left: Expr): boolean {
    const token = this.here;
    const { text } = this.source;
    if (token.kind !== 'name' && !this.sees('(', '\\frac', '√', '∛')) return false;
    if (this.tokens[this.index - 1].text === ']') return false;
    // A space parts two entries, except in TeX.
    if (/\s/.test(text[token.from - 1]) && !text.slice(this.tokens[0].from, token.to).includes('\\'))
      return false;
    if (this.endsInDivisor(left, token)) throw this.source.error(UNCLEAR, token);
    return true;
  }

  /** Whether `left` is a quotient that no bracket or brace closes before `next`. */
  private endsInDivisor(left: Expr, next: Token): boolean {
    const slash = this.places.get(left);
    if (slash?.text !== '/' || this.brackets.has(left)) return false;
    const between = this.source.text.slice(slash.to, next.from);
    return between.split('}').length <= between.split('{').length;
  }

  protected override joined(at: Token, node: Expr): Expr {
    const [left, right] = 'args' in node ? node.args : [];
    if (this.source.excerpt(at) === '//' && this.endsInDivisor(left, at))
      throw this.source.error(UNCLEAR, at);
    const isImplied = at.kind === 'name' || at.text === '\\frac';
    if (isImplied && this.endsInWhole(left) && this.startsWithFraction(right))
      throw this.source.error('this could be a mixed number or a product. Write it as one fraction.', at);
    this.places.set(node, at);
    return node;
  }

  private has(node: Expr, brackets: Brackets): boolean {
    return this.brackets.get(node)?.includes(brackets) ?? false;
  }

  private endsInWhole(node: Expr): boolean {
    if (this.has(node, 'typed')) return false;
    if (node.kind !== 'apply') return node.kind === 'number' && /^\d+$/.test(node.digits ?? '');
    const isOpen = ['multiply', 'negate', 'power'].includes(node.op) && !this.has(node, 'if compound');
    return isOpen && this.endsInWhole(node.args[node.args.length - 1]);
  }

  private startsWithFraction(node: Expr): boolean {
    if (node.kind !== 'apply') return false;
    if (this.places.get(node)?.text === '^') return this.startsWithFraction(node.args[0]);
    return (
      node.op === 'divide' && node.args.every((part) => part.kind === 'number' && this.endsInWhole(part))
    );
  }

  private bracket(node: Expr, brackets: Brackets): Expr {
    this.brackets.set(node, [...(this.brackets.get(node) ?? []), brackets]);
    return node;
  }

  protected override atom(): Expr {
    const first = this.index;
    const node = this.operand();
    if (['(', '['].includes(this.tokens[first].text)) return this.bracket(node, 'typed');
    return this.bracket(node, isTight(this.tokens, first, this.index - 1) ? 'if compound' : 'if sum');
  }

  private operand(): Expr {
    const token = this.here;
    if (this.sees('')) throw this.source.error('a number is missing here.', token);
    if (token.kind === 'symbol' && !this.sees('(', '[', '{', '\\frac', '√', '∛'))
      throw this.source.error(`expected a number, but found “${this.source.excerpt(token)}”.`, token);
    return this.placed(token, super.atom());
  }

  /** Gives a place to the nodes that a command or a call made, and brackets to their arguments. */
  private placed(at: Token, node: Expr): Expr {
    if (this.places.has(node)) return node;
    this.places.set(node, at);
    const [left, right] = node.kind === 'apply' ? node.args.map((arg) => this.placed(at, arg)) : [];
    if (node.kind === 'apply' && node.args.length === 2) {
      this.bracket(left, node.op === 'divide' ? 'if sum' : 'if compound');
      this.bracket(right, 'if compound');
    }
    return node;
  }

  /** TeX takes one digit at a time: `\frac12` is a half. */
  protected override argument(command: Token): Expr {
    const token = this.here;
    if (this.sees('')) throw this.source.error('a number is missing after this.', command);
    if (this.source.text[command.from] === '\\' && /^\d./.test(token.text)) {
      const [digit, text] = [token.text[0], token.text.slice(1)];
      const kind = /^\.?\d/.test(text) ? 'number' : 'symbol';
      this.tokens.splice(
        this.index,
        1,
        { ...token, text: digit },
        { ...token, kind, text, from: token.from + 1 },
      );
    }
    return this.operand();
  }

  protected override root(degree: Expr, radicand: Expr): Expr {
    return isNumber(degree, 2) ? apply('sqrt', radicand) : super.root(degree, radicand);
  }

  protected override word(token: Token): Expr {
    const { text } = token;
    const hasBracket = ['(', '['].includes(this.peek(1)?.text ?? '');
    if (hasBracket && isCall(text) && !this.isConstant(text)) return super.word(token);
    this.index++;
    if (this.isConstant(text)) return named(text);
    if (text === 'sqrt' || text === 'cbrt')
      throw this.source.error('expected a bracket, as in sqrt(3).', this.here);
    const advice = /^nan$/i.test(text)
      ? 'Write the number, or 0.'
      : `Give it one on a line above: ${text} = 1/2`;
    throw this.source.error(`“${text}” has no value. ${advice}`, token);
  }
}

/** Reads tokens from `entryTokens`, which end at `end`. The tree holds numbers, names, + − × ÷, powers and roots. */
export function parseEntry(
  source: Source,
  tokens: Token[],
  end: number,
  isConstant: (name: string) => boolean,
): ParsedEntry {
  const parser = new EntryParser(
    source,
    [...tokens, { kind: 'symbol', text: '', from: end, to: end }],
    isConstant,
  );
  const tree = parser.expression();
  if (parser.sees(','))
    throw source.error('put spaces between entries, and a point in a decimal.', parser.here);
  if (!parser.sees('')) throw parser.before('expected +, -, * or /');
  return { tree, places: parser.places, brackets: parser.brackets };
}
