import type { Span } from '../../base/input-error.ts';
import type { Token } from '../syntax/source.ts';

/** One statement of a problem. Its formulas are lists of tokens at first, and trees once all names are known. */
export type Statement<Formula> = { span: Span } & (
  | { kind: 'equation'; left: Formula; right: Formula }
  | { kind: 'initial'; name: Token; at: Formula; value: Formula }
  /** The value of a state up to the time `at`. */
  | { kind: 'history'; name: Token; since?: Formula; at: Formula; value: Formula }
  | { kind: 'interval'; name?: Token; start: Formula; end: Formula }
  /** A parameter, a named quantity or, with `args`, a function. */
  | { kind: 'definition'; name: Token; args: string[]; value: Formula; range?: [Formula, Formula] }
  | { kind: 'exact'; name: Token; value: Formula }
  | { kind: 'invariant'; name?: Token; value: Formula }
  | {
      kind: 'event';
      left: Formula;
      right?: Formula;
      direction: -1 | 0 | 1;
      terminal: boolean;
      inequality: boolean;
      label: string;
    }
);

export type Kind = Statement<unknown>['kind'];
export type StatementOf<K extends Kind, Formula> = Extract<Statement<Formula>, { kind: K }>;

export const ofKind = <K extends Kind, Formula>(statements: readonly Statement<Formula>[], kind: K) =>
  statements.filter((statement): statement is StatementOf<K, Formula> => statement.kind === kind);

/** The statements that say where the solution starts. */
export const startsOf = <Formula>(statements: readonly Statement<Formula>[]) => [
  ...ofKind(statements, 'initial'),
  ...ofKind(statements, 'history'),
];

export function mapFormulas<From, To>(statement: Statement<From>, map: (formula: From) => To): Statement<To> {
  const ifAny = (formula?: From) => (formula === undefined ? undefined : map(formula));
  switch (statement.kind) {
    case 'equation':
      return { ...statement, left: map(statement.left), right: map(statement.right) };
    case 'initial':
      return { ...statement, at: map(statement.at), value: map(statement.value) };
    case 'history':
      return {
        ...statement,
        since: ifAny(statement.since),
        at: map(statement.at),
        value: map(statement.value),
      };
    case 'interval':
      return { ...statement, start: map(statement.start), end: map(statement.end) };
    case 'definition': {
      const { value, range } = statement;
      return { ...statement, value: map(value), range: range && [map(range[0]), map(range[1])] };
    }
    case 'exact':
    case 'invariant':
      return { ...statement, value: map(statement.value) };
    case 'event':
      return { ...statement, left: map(statement.left), right: ifAny(statement.right) };
  }
}

export function formulasOf<Formula>(statement: Statement<Formula>): Formula[] {
  const formulas: Formula[] = [];
  mapFormulas(statement, (formula) => formulas.push(formula));
  return formulas;
}
