import { tryReading, type InputError } from '../../core/base/input-error.ts';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import { changeRun, type Edit } from '../../scene/edits.ts';
import { resolveMethod, schemeOf } from '../../scene/resolve.ts';
import type { MethodRef, Scene } from '../../scene/schema.ts';
import { storePerScene, type LiveScene } from './scene-store.ts';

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

const [workbenchStoreOf, useWorkbench] = storePerScene<Workbench>({ index: 0, ref: '' });
export { useWorkbench };

export const workbenchOf = (live: LiveScene): Workbench => workbenchStoreOf(live).getState();

export function followWorkbench(live: LiveScene): void {
  const scene = live.currentScene();
  const index = indexIn(scene);
  const run = scene.runs[index];
  const ref = run.method ?? tryReading(() => schemeOf(run).defaultMethod).value ?? '';
  const before = workbenchOf(live);
  if (before.index === index && before.ref === ref) return;
  const { value: method, error } = tryReading(() => resolveMethod(ref));
  workbenchStoreOf(live).setState({ index, ref, error, good: method ? { ref, method } : before.good });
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
export const [litEntriesOf, useLitEntries] = storePerScene({ entries: new Set<string>() });
