import { isRungeKutta } from '../core/methods/method.ts';
import { useCursorRun } from '../state/runs/cursor.ts';

/** For panels about a tableau: `caption`, with a warning first if the tableau only starts a two-step run. */
export function useStarterNote(): (caption: string) => string {
  const run = useCursorRun();
  const isStarter = run && !isRungeKutta(run.method);
  return (caption) =>
    isStarter
      ? `This is the starter, which takes the first step only. The two-step method itself has no Butcher tableau. ${caption}`
      : caption;
}
