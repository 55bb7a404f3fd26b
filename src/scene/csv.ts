import type { Task } from '../core/base/task.ts';
import type { Problem } from '../core/expression/problem.ts';
import type { Plan } from '../core/schemes/scheme.ts';
import { COLUMN, columnCount, type Trace } from '../core/stepping/trace/trace.ts';

/** Stages are not stored, so each attempt has to be taken again. */
export const MOST_REPLAYS = 100_000;
const ROWS_PER_PAUSE = 64;

/** Without it, Excel reads Greek letters in the wrong encoding. Some scripts trip on it, so it is used only then. */
const BYTE_ORDER_MARK = '\ufeff';

interface TracedRun {
  problem: Problem;
  plan: Plan;
  trace: Trace;
}

type Cell = string | number;
type Write = (line: string) => void;

/** The shortest digits that read back as the same double. A spreadsheet would take "-Infinity" for a formula. */
const numberCell = (x: number): string => (Number.isNaN(x) ? '' : String(x).replace('Infinity', '1e999'));

/** Quoted as in RFC 4180. A leading apostrophe keeps a spreadsheet from running the text as a formula. */
function textCell(text: string): string {
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const csvLine = (cells: Cell[]): string =>
  `${cells.map((cell) => (typeof cell === 'number' ? numberCell(cell) : textCell(cell))).join(',')}\r\n`;

function headerLine(names: string[]): string {
  const line = csvLine(names);
  return /\P{ASCII}/u.test(line) ? BYTE_ORDER_MARK + line : line;
}

/** A line for the initial point, then one for each attempt, saying where it ended. */
export function* writeSteps({ problem, trace }: TracedRun, write: Write): Task<void> {
  const { rows, layout } = trace;
  const states = problem.states.map(({ text }) => text);
  const extras = layout.extras.flatMap(({ name, width }) =>
    Array.from({ length: width }, (_, i) => {
      if (width === states.length) return `${name} ${states[i]}`;
      return width === 1 ? name : `${name} ${i + 1}`;
    }),
  );
  write(
    headerLine(['attempt', 'accepted', problem.time.text, 'step size', 'estimate/tol', ...states, ...extras]),
  );
  const columns = columnCount(layout);
  for (let row = 0; row < rows; row++) {
    const cells = [row, Number(trace.accepted(row)), trace.t(row), trace.h(row), trace.err(row)];
    for (let column = COLUMN.y; column < columns; column++) cells.push(trace.value(column, row));
    write(csvLine(cells));
    if (row % ROWS_PER_PAUSE === 0) yield row / rows;
  }
}

/** A line for each stage: where f was evaluated, and the slope that it gave. */
export function* writeStages({ problem, plan, trace }: TracedRun, write: Write): Task<void> {
  const states = problem.states.map(({ text }) => text);
  const slopes = states.map((state) => `slope of ${state}`);
  write(headerLine(['attempt', 'accepted', 'pass', 'stage', problem.time.text, ...states, ...slopes]));
  const attempts = Math.min(trace.rows - 1, MOST_REPLAYS);
  for (let row = 1; row <= attempts; row++) {
    const accepted = Number(trace.accepted(row));
    for (const { label, exportedAs = '', firstStage, stages } of plan.replay(trace, row).passes)
      stages.forEach(({ t, Y, k }, i) =>
        write(csvLine([row, accepted, label ?? exportedAs, firstStage + i, t, ...Y, ...k])),
      );
    yield row / attempts;
  }
}
