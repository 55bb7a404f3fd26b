import { create } from 'zustand';
import { tryReading, type InputError } from '../../core/base/input-error.ts';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import { changeRun, type Edit } from '../../scene/edits.ts';
import { resolveMethod, schemeOf } from '../../scene/resolve.ts';
import type { MethodRef, Scene } from '../../scene/schema.ts';

/** The method that the tableau panels work on: that of the run under the cursor. */
export interface Workbench {
  /** The run's place in the scene. */
  index: number;
  /** The method as the scene has it, readable or not. */
  ref: MethodRef;
  /** The last one that could be read. */
  good?: { ref: MethodRef; method: RungeKutta };
  error?: InputError;
}

const indexIn = ({ cursor, runs }: Scene) => (cursor.run < runs.length ? cursor.run : 0);

export const useWorkbench = create<Workbench>(() => ({ index: 0, ref: '' }));

export function followWorkbench(scene: Scene): void {
  const index = indexIn(scene);
  const run = scene.runs[index];
  const ref = run.method ?? tryReading(() => schemeOf(run).defaultMethod).value ?? '';
  const before = useWorkbench.getState();
  if (before.index === index && before.ref === ref) return;
  const { value: method, error } = tryReading(() => resolveMethod(ref));
  useWorkbench.setState({ index, ref, error, good: method ? { ref, method } : before.good });
}

/** Gives the run under the cursor another method. Its scheme stays, even if that was only implied. */
export const setBenchMethod =
  (method: MethodRef): Edit =>
  (scene) => {
    const index = indexIn(scene);
    const run = scene.runs[index];
    const scheme = run.scheme ?? tryReading(() => schemeOf(run).id).value;
    const lostRow = tryReading(() => !resolveMethod(method).bHat).value;
    return changeRun(index, { method, scheme, ...(lostRow && { advance: undefined, estimate: undefined }) })(
      scene,
    );
  };

/**
 * The entries of the tableau that are being pointed at from another panel, as "c 1", "A 2 0", "b 3" or "bHat 3",
 * with indices from 0.
 */
export const useLitEntries = create<{ entries: ReadonlySet<string> }>(() => ({ entries: new Set() }));

export const lightEntries = (entries: Iterable<string>): void =>
  useLitEntries.setState({ entries: new Set(entries) });
