import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonFault } from './json-fault.ts';

function parses(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

test.each([
  ['{"a": 1,}', 8, 'a name in double quotes'],
  ['{"a" 1}', 5, 'a colon'],
  ['[1 2]', 3, 'a comma'],
  ['[1, ]', 4, 'a value'],
  ['{"a": "b\n}', 6, 'not closed'],
  ['{"a": [', 7, 'ends too soon'],
  ['{} x', 3, 'more text'],
])('%j goes wrong at %i', (text, at, reason) => {
  expect(jsonFault(text)).toEqual({ at, reason: expect.stringContaining(reason) });
});

test('it finds a fault exactly when JSON.parse does', () => {
  const typo = fc.constantFrom('', ...'[]{}:,"\\ \n0-.ex'.split(''));
  const damaged = fc.tuple(fc.json(), fc.nat(), fc.nat(1), typo).map(([json, place, cut, text]) => {
    const at = place % json.length;
    return json.slice(0, at) + text + json.slice(at + cut);
  });
  fc.assert(
    fc.property(damaged, (text) => (jsonFault(text) === undefined) === parses(text)),
    { seed: 4, numRuns: 2000 },
  );
});
