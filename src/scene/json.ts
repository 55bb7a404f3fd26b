import * as v from 'valibot';
import { InputError, placeOf } from '../core/base/input-error.ts';
import { jsonFault } from '../core/base/json-fault.ts';
import { LIMITS } from '../core/base/limits.ts';
import { blank } from '../core/base/text.ts';

/** What a JSON document should hold. */
export type Noun = 'scene' | 'lesson';

export const tooLarge = (noun: Noun): InputError =>
  new InputError(`The ${noun} is past the limit of ${LIMITS.sceneBytes / 1e6} MB.`);

/** The size of a text in UTF-8. One that is plainly past the limit is not encoded to find by how much. */
export const bytesIn = (text: string): number =>
  text.length > LIMITS.sceneBytes ? Infinity : new TextEncoder().encode(text).length;

const FENCE = /(?<=^|[\r\n])[ \t]*(?:```|~~~).*/;

/** What the first Markdown fence holds, with all around it blanked; or the whole of a text that has none. */
export function insideFence(text: string): string {
  const opening = FENCE.exec(text);
  if (!opening) return text;
  const from = opening.index + opening[0].length;
  const [inside] = text.slice(from).split(FENCE, 1);
  // A lone fence at the end closes a block whose first line was not copied.
  return inside.trim() === '' ? text.slice(0, opening.index) : blank(text.slice(0, from)) + inside;
}

// Each pattern takes a string first, to leave it as it is. Nothing has to be closed, so neither ever goes back.
const STRING = String.raw`("[^"\\\n]*(?:\\.[^"\\\n]*)*"?)`;
const COMMENT_OR_ODD_SPACE = new RegExp(
  String.raw`${STRING}|/\*[^]*?(?:\*/|$)|(?://|[#%]).*|[^\S \t\r\n]`,
  'g',
);
const TRAILING_COMMA = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])`, 'g');

/** JSON as people write it, with its fence, comments and trailing commas blanked. */
const plainJson = (text: string): string =>
  [COMMENT_OR_ODD_SPACE, TRAILING_COMMA].reduce(
    (json, extra) => json.replace(extra, (found, string?: string) => string ?? blank(found)),
    insideFence(text),
  );

const TOKEN = new RegExp(String.raw`${STRING}|[\w.]+|[[\]{}:]`, 'g');

/**
 * The names of an object's own fields, in lower case, each with the first token of its value.
 * JSON that cannot be parsed still shows by these what it was meant to be.
 */
export function outerFields(text: string): Map<string, string> | undefined {
  const json = plainJson(text);
  if (!json.trimStart().startsWith('{')) return undefined;
  const fields = new Map<string, string>();
  let [depth, name, last] = [0, '', ''];
  for (const [token] of json.matchAll(TOKEN)) {
    if (depth === 1 && last === ':') fields.set(name.replaceAll('"', '').toLowerCase(), token);
    if (token === '{' || token === '[') depth++;
    if (token === '}' || token === ']') depth--;
    [name, last] = [last, token];
  }
  return fields;
}

/** The data in a JSON text, or an `InputError` with the line and column at which it goes wrong. */
export function parseJson(text: string, noun: Noun): unknown {
  if (bytesIn(text) > LIMITS.sceneBytes) throw tooLarge(noun);
  const json = plainJson(text);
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

/** `input` with its defaults filled in, or an `InputError` that names the place of its first fault. */
export function readShape<Data>(
  schema: v.GenericSchema<unknown, Data>,
  input: unknown,
  noun: Noun,
  placeName: (path: unknown[]) => string,
): Data {
  checkBulk(input, noun);
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = issue.path?.map(({ key }) => key);
  const subject = path ? `In ${placeName(path)}` : `A ${noun}`;
  throw new InputError(`${subject} ${path && issue.input === undefined ? 'is missing' : issue.message}.`);
}
