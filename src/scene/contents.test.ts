import fc from 'fast-check';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { METHODS } from '../catalog/methods.ts';
import { PROBLEMS } from '../catalog/problems.ts';
import { tryReading } from '../core/base/input-error.ts';
import { WRITERS } from '../core/methods/runge-kutta/formats/writers.ts';
import { VERSION_1 } from '../testing/version-1.ts';
import { contentsOf, SCENE_ID } from './contents.ts';
import { resolveMethod } from './resolve.ts';

const read = (file, expected = 'scene') => contentsOf(Buffer.from(file), expected);
const latin1 = (text) => Buffer.from(text, 'latin1');
const zipOf = (name) => zipSync({ '[Content_Types].xml': strToU8('<a/>'), [name]: strToU8('<b/>') });

const DECAY = "y' = -k y\nk = 2\ny(0) = 1\nt = 0..5\n";
const LESSON = { version: 1, id: 'x', title: 'X', steps: [{ title: 'A', text: '', scene: { runs: [{}] } }] };

test.each([
  ['problem', DECAY],
  ['problem', "y' = -k y"],
  ['problem', 'dy/dt = (y'],
  ['tableau', '0;;\r\n1;1;\r\n;0,5;0,5'],
  ['tableau', '0 |\n1 | one\n| 1/2 1/2'],
  ['tableau', '{"name": "Test problem: 3", "A": [[null, 0], [1, 0]], "b": ["1/2", "1/2"]}'],
  ['tableau', '{"version": 1, "method": {"A": [[0]], "b": [1]}}'],
  ['scene', '{"version": "1"}'],
  ['scene', '{"version": 1, "equations": "y\' = -y"}'],
  ['scene', "{'version': 1, 'runs': ["],
  ['scene', 'Here it is:\n```json\n// mine\n{"version": 1, "runs": [{"steps": 3}],}\n```\nEnjoy.'],
  ['scene', JSON.stringify({ version: 1, lesson: { id: 'x', own: LESSON } })],
  ['lesson', JSON.stringify(LESSON)],
  ['lesson', JSON.stringify(LESSON).slice(0, -3)],
  [undefined, 'Dear all,\nthe exam is on Monday.'],
  [undefined, '{"name": "a-package", "version": "1.0.2"}'],
])('a file is known as a %s wherever it is brought: %s', (kind, text) => {
  for (const expected of ['scene', 'tableau']) expect(read(text, expected)).toEqual({ kind, text });
});

test('all that the app holds or writes is known for what it is', () => {
  for (const { equations } of PROBLEMS) expect(read(equations).kind).toBe('problem');
  for (const { file } of VERSION_1) expect(read(file, 'tableau').kind).toBe('scene');
  for (const id of METHODS.slice(0, 8).map((method) => method.id)) {
    const { tableau, name } = resolveMethod(id);
    for (const write of Object.values(WRITERS)) expect(read(write(tableau, name)).kind).toBe('tableau');
  }
});

test('a problem loses its fence, and a saved slide all but its scene', () => {
  expect(read(`\`\`\`text\n${DECAY}\`\`\`\n`)).toEqual({ kind: 'problem', text: DECAY.trim() });
  const text = '{"version":1,"title":"λ"}';
  const padding = 'x'.repeat(1_300_000);
  const page = `<!doctype html>\n<style>${padding}</style><script id="${SCENE_ID}" type="application/json">${text}</script>${padding}`;
  expect(read(page)).toEqual({ kind: 'scene', text });
});

test.each([
  ['Save a spreadsheet as CSV', zipOf('xl/workbook.xml')],
  ['Save a spreadsheet as CSV', latin1('\xd0\xcf\x11\xe0\xa1\xb1\0\0W\0o\0r\0k\0b\0o\0o\0k\0')],
  ['word processor', zipOf('word/document.xml')],
  ['word processor', String.raw`{\rtf1\ansi y' = y}`],
  ['slide deck', zipOf('ppt/presentation.xml')],
  ['archive', zipOf('scene.json')],
  ['archive', gzipSync(strToU8(DECAY))],
  ['PDF', `%PDF-1.7\n${'x'.repeat(3_000_000)}`],
  ['image', latin1('\x89PNG\r\n\x1a\n\0\0')],
  ['image', latin1('\xff\xd8\xff\xe0')],
  ['image', '<?xml version="1.0"?>\n<svg></svg>'],
  ['web page', '<!DOCTYPE html><p>Hello'],
  ['not a text file', latin1('\x7fELF\0\0\0\0')],
  ['100 kB for a problem', `${DECAY}#${'x'.repeat(100_000)}`],
])('a file of no use is named: %s', (message, file) => {
  expect(() => read(file)).toThrow(message);
});

test('a guessed encoding is confessed, with the word that depends on it', () => {
  const warnings = [];
  const tableau = (name) => `{\n"name": "${name}", "A": [[0]], "b": [1]}`;
  contentsOf(Buffer.from(tableau('Метод')), 'scene', (warning) => warnings.push(warning));
  expect(warnings).toEqual([]);
  contentsOf(latin1(tableau('\xcc\xe5\xf2\xee\xe4')), 'scene', (warning) => warnings.push(warning));
  expect(warnings).toEqual([expect.stringMatching(/encoding was guessed.*“Ìåòîä” in line 2/)]);
});

test('any bytes give a kind or a message', () => {
  const file = fc.oneof(fc.uint8Array(), fc.string(), fc.json());
  fc.assert(
    fc.property(file, (bytes) => void tryReading(() => read(bytes))),
    { seed: 20261224, numRuns: 500 },
  );
});
