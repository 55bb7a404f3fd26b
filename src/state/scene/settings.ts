import { createContext, useContext, useEffect } from 'react';
import * as v from 'valibot';
import { setSetting } from '../../scene/edits.ts';
import { useLiveScene, useScene } from './scene-store.ts';

/** The id of the panel that a component is part of. */
export const PanelId = createContext('');

/**
 * A choice made in a panel. It lives in the scene, so it travels in links; a value from a link
 * that does not fit `schema` gives way to `fallback`.
 */
export function useSetting<Value>(
  name: string,
  schema: v.GenericSchema<Value>,
  fallback: Value,
): [Value, (value: Value) => void] {
  const panel = useContext(PanelId);
  const { change } = useLiveScene();
  const stored = useScene((scene) => scene.settings[panel]?.[name]);
  return [
    v.is(schema, stored) ? stored : fallback,
    (value) => change(setSetting(panel, name, value), `${panel}.${name}`),
  ];
}

/** Long enough to type past a passing value, such as the 1 of 1.05. */
const FORGETTING_MS = 1500;

/** Takes a setting out of the scene, and so out of its link, once it has been of no use for a while. */
export function useForgetting(name: string, isUseless = false): void {
  const panel = useContext(PanelId);
  const { look } = useLiveScene();
  useEffect(() => {
    if (!isUseless) return undefined;
    const timer = setTimeout(() => look(setSetting(panel, name, undefined)), FORGETTING_MS);
    return () => clearTimeout(timer);
  }, [look, panel, name, isUseless]);
}

/** A setting that is one of `choices`. */
export const useChoice = <const Value extends string>(
  name: string,
  choices: readonly Value[],
  fallback: NoInfer<Value> = choices[0],
) => useSetting<Value>(name, v.picklist(choices), fallback);

export const useSwitch = (name: string, fallback: boolean) => useSetting(name, v.boolean(), fallback);

/** A setting that is an index below `count`, such as a component of y. */
export const useIndex = (name: string, count: number, fallback = 0) =>
  useSetting(
    name,
    v.pipe(v.number(), v.integer(), v.minValue(0), v.ltValue(count)),
    Math.min(fallback, count - 1),
  );
