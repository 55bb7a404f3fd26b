import { strFromU8 } from 'fflate';
import { decodeText } from '../core/base/decode-text.ts';
import { InputError, tryReading, type Warn } from '../core/base/input-error.ts';
import { LIMITS } from '../core/base/limits.ts';
import { readProblem } from '../core/expression/read-problem.ts';
import { foreignFormat, NOT_TEXT } from './foreign-files.ts';
import { bytesIn, insideFence, outerFields, tooLarge } from './json.ts';
import { resolveMethod } from './resolve.ts';

export type Kind = 'scene' | 'lesson' | 'problem' | 'tableau';

/** What a file holds, as text for the reader of its kind, which may still find a fault in it. */
export interface Contents {
  kind: Kind | undefined;
  text: string;
}

export const UNKNOWN_TEXT = 'It is not a problem, a tableau, a scene, a lesson or a saved slide.';

/** The element in which a saved slide keeps its scene. */
export const SCENE_ID = 'stagecraft-scene';

/** UTF-16 takes two bytes for each letter, and two for its mark. */
const MOST_TEXT_BYTES = 2 * LIMITS.sceneBytes + 2;
/** A saved slide has the app's styles before its scene. Nothing after this many bytes can matter. */
export const MOST_FILE_BYTES = 2 * MOST_TEXT_BYTES;

const WEB_PAGE = /^\W{0,20}(<!--[^>]*>\s*)*<(!doctype html|html|head|body)\b/i;
const SAVED_SCENE = new RegExp(`<script [^<>]*id="${SCENE_ID}"[^<>]*>([^<]*)`);

export const SCENE_FIELDS = ['problem', 'equations', 'runs', 'panels', 'display'];
const EQUATION = /[\p{L}\d}](['′’″]+(\(\w\))?|\/d\w|d[tx]) *=|[ẋẏżẍÿ] *=|\\d?dot\b/u;
const ROWS_OF_NUMBERS = /^[ \t]*[-\d.][-\d./]*[ \t]*[|│&,;\t ]|\\begin\{(array|tabular)|\bA *[=:].{0,12}\[/m;

const isTableau = (tableau: string) => !tryReading(() => resolveMethod({ tableau })).error;

function kindOfObject(text: string, fields: Map<string, string>, expected: Kind): Kind | undefined {
  if (fields.get('steps') === '[' && !fields.has('runs')) return 'lesson';
  if (SCENE_FIELDS.some((name) => fields.has(name))) return 'scene';
  if (fields.get('a') === '[' || isTableau(text)) return 'tableau';
  // Other programs' files have a version too, such as "1.0.2".
  if (fields.size > 0 && !fields.has('title') && !/^"?\d+(\.0)?"?$/.test(fields.get('version') ?? ''))
    return undefined;
  return expected === 'lesson' ? 'lesson' : 'scene';
}

function classify(text: string, expected: Kind): Contents {
  const fields = outerFields(text);
  if (fields) return { kind: kindOfObject(text, fields, expected), text };

  const equations = insideFence(text) === text ? text : insideFence(text).trim();
  if (tryReading(() => readProblem(equations)).value) return { kind: 'problem', text: equations };
  if (isTableau(text)) return { kind: 'tableau', text };
  if (EQUATION.test(equations)) return { kind: 'problem', text: equations };
  return { kind: ROWS_OF_NUMBERS.test(text) ? 'tableau' : undefined, text };
}

function savedSlide(page: string): Contents {
  const text = SAVED_SCENE.exec(page)?.[1];
  if (!text) throw new InputError('It is a web page, but not a slide that Stagecraft’s Share saved.');
  return { kind: 'scene', text };
}

const pastLimit = (kind: Kind): InputError =>
  kind === 'scene' || kind === 'lesson'
    ? tooLarge(kind)
    : new InputError(`It is longer than the limit of ${LIMITS.textBytes / 1000} kB for a ${kind}.`);

/**
 * Tells what a file is by its bytes, whatever its name, or throws an `InputError` that says why it is of no use.
 * `expected` decides only where the file itself does not.
 */
export function contentsOf(bytes: Uint8Array, expected: Kind, warn?: Warn): Contents {
  const foreign = foreignFormat(bytes);
  if (foreign) throw new InputError(foreign);
  // The end of a long page may be cut within a character, which is no sign of another encoding.
  if (WEB_PAGE.test(strFromU8(bytes.subarray(0, 1000), true)))
    return savedSlide(new TextDecoder().decode(bytes));
  if (bytes.length > MOST_TEXT_BYTES) throw pastLimit(expected);

  const doubts: string[] = [];
  const text = decodeText(bytes, (doubt) => doubts.push(doubt));
  if (text.includes('\0')) throw new InputError(NOT_TEXT);
  if (text.trim() === '') throw new InputError('It is empty.');

  const contents = classify(text, expected);
  const kind = contents.kind ?? expected;
  if (bytesIn(text) > (kind === 'scene' || kind === 'lesson' ? LIMITS.sceneBytes : LIMITS.textBytes))
    throw pastLimit(kind);
  if (contents.kind) for (const doubt of doubts) warn?.(doubt);
  return contents;
}
