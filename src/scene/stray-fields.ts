import * as v from 'valibot';

export type Path = (string | number)[];

/** A field that its object does not have. `known` are those that it does have. */
export interface Stray {
  path: Path;
  name: string;
  known: string[];
}

/** The ways in which one schema holds others. */
interface Holder extends v.GenericSchema {
  wrapped?: Holder;
  item?: Holder;
  value?: Holder;
  options?: readonly unknown[];
  entries?: Record<string, Holder>;
}

/** "runs[0].method". */
export const dotted = (path: readonly unknown[]): string =>
  path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .slice(1);

/** The fields of `data`, at any depth, that `schema` does not name. */
export function strayFields(schema: Holder, data: unknown, path: Path = []): Stray[] {
  if (typeof data !== 'object' || data === null) return [];
  const { wrapped, item, value, options, entries } = schema;
  if (wrapped) return strayFields(wrapped, data, path);
  if (options) {
    const chosen = (options as Holder[]).find((option) => v.is(option, data));
    return chosen ? strayFields(chosen, data, path) : [];
  }
  if (item && Array.isArray(data)) return data.flatMap((part, i) => strayFields(item, part, [...path, i]));
  const known = Object.keys(entries ?? {});
  return Object.entries(data).flatMap(([name, part]) => {
    const inner = known.includes(name) ? entries?.[name] : value;
    if (inner) return strayFields(inner, part, [...path, name]);
    return entries && part !== undefined ? { path, name, known } : [];
  });
}
