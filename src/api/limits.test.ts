import { expect, test } from 'vitest';
import { checkBulk } from '../scene/json.ts';
import { nestedLists, PAST_LIMITS } from '../testing/past-limits.ts';
import { InputError, solve } from './index.ts';

test.each(PAST_LIMITS)('solve names the limit on $what', ({ scene, message }) => {
  const tooMuch = () => solve({ version: 1, ...scene });
  expect(tooMuch).toThrow(InputError);
  expect(tooMuch).toThrow(message);
});

test('data that no file could hold are refused as quickly', () => {
  const circle = { version: 1 };
  circle.settings = { solution: { circle } };
  expect(() => solve(circle)).toThrow('limit of 200 levels');
  expect(() => solve({ version: 1, deep: JSON.parse(nestedLists(100_000)) })).toThrow('limit of 200 levels');

  let doubled = [0];
  for (let i = 0; i < 60; i++) doubled = [doubled, doubled];
  expect(() => solve({ version: 1, doubled })).toThrow('limit of 1 MB');
  expect(() => solve({ version: 1, runs: Object.assign([], { length: 1e9 }) })).toThrow('limit of 1 MB');
});

test('a scene’s size is that of its JSON, to the byte', () => {
  const padded = (length) => ({ λ: ['"😀\n', 1.5e-7, null, true, [], {}], pad: 'a'.repeat(length) });
  const room = 1e6 - Buffer.byteLength(JSON.stringify(padded(0)));
  expect(() => checkBulk(padded(room), 'scene')).not.toThrow();
  expect(() => checkBulk(padded(room + 1), 'scene')).toThrow('limit of 1 MB');
});

test('an option that JSON cannot write is quoted as it was given', () => {
  expect(() => solve({ version: 1, runs: [{ h: NaN }] })).toThrow('h must be a number, not NaN');
});
