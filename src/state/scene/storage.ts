import * as v from 'valibot';

/** What the browser keeps under `key`. Undefined if it keeps nothing that fits, or forbids storage. */
export function recall<Value>(key: string, schema: v.GenericSchema<Value>): Value | undefined {
  try {
    const json = localStorage.getItem(key);
    return json === null ? undefined : v.parse(schema, JSON.parse(json));
  } catch {
    return undefined;
  }
}

/** For what is not worth a message. Where storage is full or forbidden, it lasts only as long as the page. */
export function tryToStore(key: string, value: unknown): void {
  try {
    localStorage.setItem(key, JSON.stringify(value));
  } catch {
    // Nothing that the user typed is lost.
  }
}
