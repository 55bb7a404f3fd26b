/**
 * Long work, as a generator that pauses every few milliseconds and yields the fraction done.
 * The same task runs straight through in the library, and in slices in a worker or on the page.
 */
export type Task<Result> = Generator<number, Result, void>;

export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const next = task.next();
    if (next.done) return next.value;
  }
}

/** Runs `task` as the part of a larger one that lies between the fractions `from` and `to`. */
export function* asPart<Result>(task: Task<Result>, from: number, to: number): Task<Result> {
  for (;;) {
    const next = task.next();
    if (next.done) return next.value;
    yield from + next.value * (to - from);
  }
}

/** Lets several tasks wait on one. Whichever of them is running pushes it on, so any may be cancelled. */
export function shared<Result>(task: Task<Result>): () => Task<Result> {
  let outcome: { result: Result } | { error: unknown } | undefined;
  return function* () {
    while (!outcome) {
      try {
        const next = task.next();
        if (next.done) outcome = { result: next.value };
        else yield next.value;
      } catch (error) {
        outcome = { error };
      }
    }
    if ('error' in outcome) throw outcome.error;
    return outcome.result;
  };
}

/** A job that is only a task, and so reports once, at its end. */
export const asJob =
  <Input, Result>(task: (input: Input) => Task<Result>) =>
  (input: Input) => ({ task: task(input) });
