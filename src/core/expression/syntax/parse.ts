import { LIMITS } from '../../base/limits.ts';
import type { Operator } from '../operations.ts';
import { apply, type Expr, isCondition, isNumber, named, namesIn, number, ONE } from '../tree.ts';
import { closingIndex, indexOutside } from './brackets.ts';
import { builtInCall, checkArity, raised, towerValue } from './calls.ts';
import { Cursor } from './cursor.ts';
import { resolveWords, type Scope } from './scope.ts';
import { type Source, spanOf, type Token } from './source.ts';
import { BEGIN_CASES, BRACKETS, constantNamed, END_CASES, functionNamed, RELATIONS } from './spellings.ts';

const BRACKET_FUNCTIONS = new Map<string, Operator>([
  ['⌊', 'floor'],
  ['⌈', 'ceil'],
  ['\\lvert', 'abs'],
]);

/** Recursive descent, with one method for each rank, from the loosest to the tightest. */
export class Parser extends Cursor {
  private readonly scope: Scope;
  /** Between the bars of |x|, the next bar closes. */
  private inBars = false;

  constructor(source: Source, tokens: Token[], scope: Scope) {
    super(source, tokens);
    this.scope = scope;
  }

  expression(): Expr {
    const first = this.disjunction();
    if (!this.sees('?', 'if')) return first;
    const conditionFirst = this.tokens[this.index++].text === '?';
    return this.nested(() => {
      const second = conditionFirst ? this.expression() : this.disjunction();
      this.expect(conditionFirst ? ':' : 'else');
      const [condition, value] = conditionFirst ? [first, second] : [second, first];
      return apply('choose', condition, value, this.expression());
    });
  }

  private disjunction(): Expr {
    return this.chain(this.conjunction(), (left) => {
      if (!this.inBars && this.accept('|')) this.accept('|');
      else if (!this.accept('or')) return undefined;
      return apply('or', left, this.conjunction());
    });
  }

  private conjunction(): Expr {
    return this.chain(this.comparison(), (left) =>
      this.accept('and', '&') ? apply('and', left, this.comparison()) : undefined,
    );
  }

  /** a < b < c means a < b and b < c. */
  private comparison(): Expr {
    if (this.accept('not')) return this.nested(() => apply('not', this.comparison()));
    const first = this.sum();
    let last = first;
    return this.chain(first, (left) => {
      const op = RELATIONS.get(this.peek()?.text ?? '');
      if (!op) return undefined;
      this.index++;
      const link = apply(op, last, (last = this.sum()));
      return left === first ? link : apply('and', left, link);
    });
  }

  /** Sees each node of arithmetic with the token that joins its two parts: a sign, or the start of a factor. */
  protected joined(_at: Token, node: Expr): Expr {
    return node;
  }

  protected sum(): Expr {
    const term = () => this.signed(() => this.product());
    return this.chain(term(), (left) => {
      const at = this.here;
      if (!this.accept('+', '-')) return undefined;
      return this.joined(at, apply(at.text === '+' ? 'add' : 'subtract', left, term()));
    });
  }

  private signed(read: () => Expr): Expr {
    if (this.accept('-')) return this.nested(() => apply('negate', this.signed(read)));
    return this.accept('+') ? this.nested(() => this.signed(read)) : read();
  }

  /** A product without a sign ranks with * and /, so 1/2y is (1/2)·y. */
  private product(): Expr {
    return this.chain(this.power(), (left) => {
      const at = this.here;
      if (this.accept('*')) return this.joined(at, apply('multiply', left, this.factor()));
      if (this.accept('/')) return this.joined(at, apply('divide', left, this.factor()));
      if (this.accept('//')) {
        // Between numbers it is Julia's rational, and otherwise Python's whole quotient.
        const quotient = apply('divide', left, this.factor());
        return namesIn([quotient]).size === 0 ? quotient : apply('floor', quotient);
      }
      const infixMod = this.sees('mod') && !this.scope.meaningOf('mod') && !this.seesCall();
      if (this.accept(infixMod ? 'mod' : '%')) return apply('mod', left, this.factor());
      return this.seesFactor(left) ? this.joined(at, apply('multiply', left, this.power())) : undefined;
    });
  }

  protected seesFactor(left: Expr): boolean {
    const token = this.peek();
    if (!token) return false;
    if (token.text === '|') return !this.inBars && this.peek(1)?.text !== '|' && !isCondition(left);
    if (token.text === 'if') return this.seesCall();
    const previous = this.tokens[this.index - 1];
    if (token.kind === 'number' && previous.kind === 'number') throw this.missing('An operator');
    return token.kind !== 'symbol' || BRACKETS.has(token.text) || this.sees('\\frac', '√', '∛');
  }

  /** Tells `2 if(c, a, b)` from `2 if (c) else 3`, and `2 mod(t, 3)` from `t mod (2pi)`. */
  private seesCall(): boolean {
    if (this.peek(1)?.text !== '(') return false;
    const close = closingIndex(this.tokens, this.index + 1);
    for (let i = this.index + 2; i < close; i = closingIndex(this.tokens, i) + 1) {
      if (this.tokens[i].text === ',') return true;
    }
    return false;
  }

  private factor(): Expr {
    return this.signed(() => this.power());
  }

  private power(): Expr {
    const first = this.index;
    const base = this.atom();
    const at = this.here;
    if (!this.accept('^')) return base;
    const exponent = this.nested(() => this.factor());
    return this.inRange(this.joined(at, raised(base, exponent)), first);
  }

  /** Refuses a number, read from the token `first` on, that a double cannot hold. A tableau has its own limit. */
  private inRange(node: Expr, first: number): Expr {
    if (!this.scope.allowsSliders || towerValue(node) !== Infinity) return node;
    const span = spanOf([this.tokens[first], this.tokens[this.index - 1]]);
    throw this.source.error('This number is too large: the limit is about 1.8e308.', span);
  }

  protected atom(): Expr {
    const token = this.peek();
    if (token?.kind === 'number') return this.literal(token);
    if (token?.kind === 'name') return this.word(token);
    if (token && this.accept('\\frac', '√', '∛')) return this.nested(() => this.command(token));
    if (this.accept(BEGIN_CASES)) return this.nested(() => this.cases());
    if (token && this.accept('if')) return builtInCall(this.source, token, 'choose', this.list());
    if (!token || !(token.text === '|' || BRACKETS.has(token.text))) throw this.missing('A number or a name');

    const inner = this.enclosed(() => this.expression());
    const op = token.text === '|' ? 'abs' : BRACKET_FUNCTIONS.get(token.text);
    return op ? apply(op, inner) : inner;
  }

  private literal(token: Token): Expr {
    return this.inRange({ kind: 'number', value: Number(token.text), digits: token.text }, this.index++);
  }

  private enclosed<Result>(read: () => Result): Result {
    const open = this.tokens[this.index++].text;
    const outer = this.inBars;
    this.inBars = open === '|';
    const result = this.nested(read);
    this.inBars = outer;
    this.expect(BRACKETS.get(open) ?? '|');
    return result;
  }

  private list(): Expr[] {
    if (!this.sees('(', '[', '{')) throw this.missing('“(”');
    const longer = (args: Expr[]) => (this.accept(',') ? [...args, this.expression()] : undefined);
    return this.enclosed(() => this.chain([this.expression()], longer, LIMITS.chain));
  }

  /** A fraction or a root, after its sign. */
  private command(sign: Token): Expr {
    const argument = () => this.argument(sign);
    if (sign.text === '\\frac') return apply('divide', argument(), argument());
    if (sign.text === '∛') return apply('cbrt', argument());
    return this.sees('[') ? this.root(argument(), argument()) : apply('sqrt', argument());
  }

  protected argument(_command: Token): Expr {
    return this.atom();
  }

  protected root(degree: Expr, radicand: Expr): Expr {
    return isNumber(degree, 3)
      ? apply('cbrt', radicand)
      : apply('power', radicand, apply('divide', ONE, degree));
  }

  /** Where no row applies, the formula has no value. */
  private cases(): Expr {
    if (this.accept(END_CASES)) return number(NaN);
    const value = this.sum();
    this.accept(',');
    this.expect('&');
    this.accept('if');
    const condition = this.accept('otherwise', 'else') ? undefined : this.disjunction();
    this.accept(',', ';');
    if (!this.sees(END_CASES)) this.expect('\\\\');
    if (condition) return this.nested(() => apply('choose', condition, value, this.cases()));
    this.expect(END_CASES);
    return value;
  }

  protected word(token: Token): Expr {
    this.index++;
    const meaning = this.scope.meaningOf(token.text);
    if (meaning === 'state' && this.sees('(')) return this.stateBeforeBracket(token.text);
    if (typeof meaning === 'object') {
      const args = this.list();
      checkArity(this.source, token, args, meaning.arity);
      return { kind: 'call', name: token.text, args };
    }
    if (meaning) return named(token.text);
    const constant = constantNamed(token.text);
    if (constant) return { kind: 'constant', name: constant };
    if (token.text === 'nthroot') {
      const args = this.list();
      checkArity(this.source, token, args, 2);
      return this.root(args[1], args[0]);
    }
    const op = functionNamed(token.text);
    if (!op) {
      // One of the NUMBER_TYPES, as in Rational(1, 3) or Fraction('1/3').
      const args = this.list();
      return args.length === 1 ? args[0] : builtInCall(this.source, token, 'divide', args);
    }

    const exponent = this.accept('^') ? this.nested(() => this.signed(() => this.atom())) : undefined;
    const args = this.sees('(', '[', '{') ? this.list() : [this.nested(() => this.bareArgument())];
    return builtInCall(this.source, token, op, args, exponent);
  }

  /** The 2ωt of `sin 2ωt cos t`: names and numbers, up to the next sign, bracket or function. */
  private bareArgument(): Expr {
    return this.chain(this.factor(), (left) => {
      const token = this.peek();
      if (token?.kind !== 'name') return undefined;
      const meaning = this.scope.meaningOf(token.text);
      const continues = meaning ? typeof meaning === 'string' : constantNamed(token.text) === 'pi';
      return continues ? apply('multiply', left, this.power()) : undefined;
    });
  }

  /** y(t) is y; y(0) and y(t − 1) are values at other times; any other bracket multiplies. */
  private stateBeforeBracket(name: string): Expr {
    const close = closingIndex(this.tokens, this.index);
    const inner = this.tokens.slice(this.index + 1, close);
    const meanings = inner.map((token) => this.scope.meaningOf(token.text));
    const span = spanOf([this.here, this.tokens[close]]);
    const isArgument = inner.length === 1 && this.scope.args?.includes(inner[0].text);
    if (isArgument && (meanings[0] === 'time' || this.scope.hasHistory))
      return { kind: 'sample', name, shifted: true, span, args: [this.atom(), named(name)] };
    if (meanings[0] === 'time' && inner.length === 1) {
      this.index = close + 1;
      return named(name);
    }
    const time = inner.find((_, i) => meanings[i] === 'time');
    const shifted = this.scope.hasHistory
      ? time !== undefined && indexOutside(inner, time.text) >= 0
      : meanings[0] === 'time' &&
        ['+', '-'].includes(inner[1].text) &&
        !meanings.slice(1).some((m) => m === 'time' || m === 'state');
    const fixed = meanings.every((m) => !m) || (inner.length === 1 && inner[0].text === this.scope.startName);
    if (!shifted && !fixed) return named(name);
    return { kind: 'sample', name, shifted, span, args: [this.atom()] };
  }
}

/** Reads one expression from tokens whose brackets match. There must be at least one token. */
export function parseExpression(source: Source, tokens: readonly Token[], scope: Scope): Expr {
  const parser = new Parser(source, resolveWords(source, tokens, scope), scope);
  const expression = parser.expression();
  const rest = parser.peek();
  if (rest) throw source.error(`“${source.excerpt(rest)}” does not belong here.`, rest);
  return expression;
}
