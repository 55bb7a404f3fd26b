import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tryReading } from '../core/base/input-error.ts';
import { MEASURES } from '../core/studies/measures.ts';
import { LESSONS } from '../content/lessons/index.ts';
import { readLesson } from './read-lesson.ts';

const withStep = (step) => ({
  version: 1,
  id: 'mine',
  title: 'Mine',
  steps: [
    { title: 'One', text: '', values: { h: { of: 'h' } } },
    { title: 'Two', text: '{{h}}', ...step },
  ],
});
const question = { kind: 'scene', ask: '', explain: '', hint: '', goal: 'h < 1', solution: {} };

test.each(LESSONS)('$id is the same after being saved as a file', (lesson) => {
  expect(readLesson(JSON.parse(JSON.stringify(lesson)))).toEqual(lesson);
});

test.each([
  [{ title: undefined }, /^In step 2, title is missing/],
  [{ text: '{{k}}' }, /^In step 2, text: .*k/],
  [{ values: { k: { of: 'luck' } } }, /^In step 2, values\.k\.of must be one of/],
  [{ scene: { runs: [{ method: 'oiler' }] } }, /^In step 2, scene: .*oiler/],
  [{ scene: { problem: { equations: "y' = (" } } }, /^In step 2, scene: Line 1/],
  [{ question: { ...question, mistakes: [{ when: 'h <', hint: '' }] } }, /question\.mistakes\[0\]\.when: /],
  [{ question: { ...question, solution: { runs: [] } } }, /question\.solution: .*at least one run/],
])('a fault is named with its place: %j', (step, message) => {
  expect(() => readLesson(withStep(step))).toThrow(message);
});

test('any data in any field is read or refused with a reason', () => {
  const field = fc.constantFrom('text', 'task', 'scene', 'values', 'question');
  fc.assert(
    fc.property(field, fc.jsonValue(), (name, data) => {
      const { value, error } = tryReading(() => readLesson(withStep({ [name]: data })));
      expect(value?.id ?? error.message).toMatch(/^mine$|^In step 2/);
    }),
    { seed: 7, numRuns: 200 },
  );
});

test('the guide has a lesson that opens, and names every measure', () => {
  const guide = readFileSync('docs/lessons.md', 'utf8');
  expect(readLesson(JSON.parse(guide.split(/```(?:json)?/)[1])).steps).toHaveLength(2);
  expect(Object.keys(MEASURES).filter((name) => !guide.includes(`\`${name}\``))).toEqual([]);
});
