import type { ProblemEvent } from '../problem.ts';
import type { StatementOf } from '../formats/statement.ts';
import { apply, type Expr } from '../tree.ts';
import { surfaceOf } from './surfaces.ts';
import type { SystemReader } from './reader.ts';
import type { System } from './system.ts';

type EventStatement = StatementOf<'event', Expr>;

const SIGNS: Partial<Record<string, number>> = { less: -1, atMost: -1, greater: 1, atLeast: 1 };

/** Positive where a > b, or for the sign −1, where a < b. */
const margin = (a: Expr, b: Expr, sign: number): Expr =>
  sign > 0 ? apply('subtract', a, b) : apply('subtract', b, a);

/** `1 < y < 2` begins to hold where the lesser of its two margins rises through 0. */
export function withOneSide(event: EventStatement): EventStatement {
  const { left, right, direction, inequality } = event;
  if (!inequality || right?.kind !== 'apply') return event;
  const [sign, [middle, last]] = [SIGNS[right.op], right.args];
  if (!sign) return event;
  const margins = apply('min', margin(left, middle, direction), margin(middle, last, sign));
  return { ...event, left: margins, right: undefined, direction: 1 };
}

export function readEvents(
  statements: EventStatement[],
  reader: SystemReader,
  { t0, y0 }: System,
): { events: ProblemEvent[]; warnings: string[] } {
  const events = statements
    .map(withOneSide)
    .map(({ left, right, span, label, direction, terminal, inequality }) => {
      const g = reader.expand(right ? apply('subtract', left, right) : left, span);
      return { label, direction, terminal, inequality, ...surfaceOf(g, reader.symbols) };
    });
  const warnings = events
    .filter(({ terminal, inequality, direction, g }) => terminal && inequality && direction * g(t0, y0) > 0)
    .map(
      ({ label }) => `“${label}” holds from the start. A run stops only where it turns from false to true.`,
    );
  return { events, warnings };
}
