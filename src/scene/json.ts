import { InputError, placeOf } from '../core/base/input-error.ts';
import { jsonFault } from '../core/base/json-fault.ts';
import { LIMITS } from '../core/base/limits.ts';

/** What a JSON document should hold. */
export type Noun = 'scene' | 'lesson';

export const tooLarge = (noun: Noun): InputError =>
  new InputError(`The ${noun} is past the limit of ${LIMITS.sceneBytes / 1e6} MB.`);

/** The size of a text in UTF-8. One that is plainly past the limit is not encoded to find by how much. */
const bytesIn = (text: string): number =>
  text.length > LIMITS.sceneBytes ? Infinity : new TextEncoder().encode(text).length;

/** The data in a JSON text, or an `InputError` with the line and column at which it goes wrong. */
export function parseJson(json: string, noun: Noun): unknown {
  if (bytesIn(json) > LIMITS.sceneBytes) throw tooLarge(noun);
  try {
    return JSON.parse(json);
  } catch {
    if (json.trim() === '') throw new InputError('It is empty.');
    const { at, reason } = jsonFault(json) ?? { at: 0, reason: 'it cannot be read' };
    throw new InputError(
      `The ${noun} is not valid JSON: ${reason}.`,
      placeOf(json, { from: at, to: at + 1 }),
    );
  }
}

/**
 * Refuses data that are too large as JSON, or too deep to be copied and compared without overflowing the stack.
 * The count stops at the limit, so data that hold themselves, or one part a billion times, are refused as quickly.
 */
export function checkBulk(data: unknown, noun: Noun): void {
  let bytes = 0;
  function spend(more: number): void {
    if ((bytes += more) > LIMITS.sceneBytes) throw tooLarge(noun);
  }
  const quoted = (text: string) =>
    text.length > LIMITS.sceneBytes ? Infinity : bytesIn(JSON.stringify(text));

  function count(value: unknown, depth: number): void {
    if (typeof value === 'string') return spend(quoted(value));
    if (typeof value !== 'object' || value === null) return spend(String(value).length);
    if (depth > LIMITS.nesting)
      throw new InputError(`The ${noun} is nested beyond the limit of ${LIMITS.nesting} levels.`);
    // Beside its parts come two brackets, and a comma between each part and the next.
    if (Array.isArray(value)) {
      spend(1 + Math.max(1, value.length));
      for (const item of value) count(item, depth + 1);
      return;
    }
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    spend(1 + Math.max(1, fields.length));
    for (const [name, field] of fields) {
      spend(quoted(name) + ':'.length);
      count(field, depth + 1);
    }
  }
  count(data, 1);
}
