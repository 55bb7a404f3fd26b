import * as v from 'valibot';
import { complex, type Complex } from '../../core/linalg/complex.ts';
import { setSetting } from '../../scene/edits.ts';
import { useLiveScene, useScene } from '../../state/scene/scene-store.ts';

export const TEST_EQUATION = 'test-equation';

const part = v.pipe(v.number(), v.finite());
const PointSchema = v.tuple([part, part]);

/** A damped oscillation, with a step long enough to tell methods apart. */
const FIRST_POINT = complex(-0.3, 1.6);

/** The point z = hλ. Two panels move it, so it is read by name and not through `useSetting`. */
export function useTestPoint(): [Complex, (z: Complex) => void] {
  const { change } = useLiveScene();
  const stored = useScene(({ settings }) => settings[TEST_EQUATION]?.z);
  return [
    v.is(PointSchema, stored) ? complex(...stored) : FIRST_POINT,
    ({ re, im }) => change(setSetting(TEST_EQUATION, 'z', [re, im]), `${TEST_EQUATION}.z`),
  ];
}
