import { nameTex } from '../names.ts';
import type { Problem } from '../problem.ts';
import { toTex } from '../tex.ts';
import type { Expr } from '../tree.ts';
import type { Statement } from '../formats/statement.ts';
import { isParameter } from './reader.ts';
import { withOneSide } from './events.ts';

/** The name of an invariant that the text leaves without one. */
export const UNNAMED_INVARIANT = 'I';

const DIRECTIONS = { [-1]: '\\text{, falling}', 0: '', 1: '\\text{, rising}' };

function statementTex(statement: Statement<Expr>, time: string): string {
  switch (statement.kind) {
    case 'equation':
      return `${toTex(statement.left)} = ${toTex(statement.right)}`;
    case 'initial':
      return `${nameTex(statement.name.text)}(${toTex(statement.at)}) = ${toTex(statement.value)}`;
    case 'history': {
      const { name, value, since, at } = statement;
      const period = `${since ? `${toTex(since)} \\le ` : ''}${nameTex(time)} \\le ${toTex(at)}`;
      return `${nameTex(name.text)}(${nameTex(time)}) = ${toTex(value)} \\text{ for } ${period}`;
    }
    case 'interval':
      return `${nameTex(time)} \\text{ from } ${toTex(statement.start)} \\text{ to } ${toTex(statement.end)}`;
    case 'definition': {
      const args = statement.args.length > 0 ? `(${statement.args.map(nameTex).join(', ')})` : '';
      return `${nameTex(statement.name.text)}${args} = ${toTex(statement.value)}`;
    }
    case 'exact':
      return `\\text{exact: } ${nameTex(statement.name.text)}(${nameTex(time)}) = ${toTex(statement.value)}`;
    case 'invariant':
      return `\\text{invariant: } ${nameTex(statement.name?.text ?? UNNAMED_INVARIANT)} = ${toTex(statement.value)}`;
    case 'event': {
      const { left, right, direction, terminal } = withOneSide(statement);
      return `\\text{${terminal ? 'stop when' : 'event:'} } ${toTex(left)} = ${right ? toTex(right) : '0'}${DIRECTIONS[direction]}`;
    }
  }
}

export function echoOf(statement: Statement<Expr>, time: string): Problem['echo'][number] {
  const { kind } = statement;
  const tex = statementTex(statement, time);
  if (kind === 'equation' || kind === 'initial' || kind === 'interval') return { kind, tex };
  if (kind === 'history') return { kind: 'initial', tex };
  return { kind: isParameter(statement) ? 'parameter' : 'other', tex };
}
