import { expect, test } from 'vitest';
import { setCursor } from '../scene/edits.ts';
import { fragmentOf } from './link.ts';
import { plainQuery, readAddress } from './address.ts';
import { LESSONS } from '../content/lessons/index.ts';

const read = (search, hash = '') => readAddress({ search, hash });

test('every step, and each page, has a plain address', () => {
  const steps = LESSONS.flatMap(({ id, steps: all }) => all.map((_, i) => `?lesson=${id}&step=${i + 1}`));
  for (const search of [...steps, '?lessons', '?papers&embed=1', '?lesson=euler&step=2&embed=1&theme=dark'])
    expect(plainQuery(read(search).scene)).toBe(search);
});

test('a scene that has left its step keeps its place in the lesson, in a fragment', () => {
  const scene = setCursor({ attempt: 3 })(read('?lesson=euler&step=2').scene);
  expect(plainQuery(scene)).toBeUndefined();
  expect(read('', fragmentOf(scene)).scene).toMatchObject({
    lesson: { id: 'euler', step: 1 },
    cursor: { attempt: 3 },
  });
});

test.each([
  ['?lesson=oiler', /no lesson called “oiler”/],
  ...['0', '99', '1.5', 'two'].map((step) => [`?lesson=euler&step=${step}`, /has no such step/]),
])('%s gets a message and the list', (search, message) => {
  const { scene, error } = read(search);
  expect(error.message).toMatch(message);
  expect(scene.page).toBe('lessons');
});

test('a page or a step opens from the end of a sentence', () => {
  expect(read('?lessons).').scene.page).toBe('lessons');
  expect(read('?lesson=euler&amp;step=2).')).toEqual(read('?lesson=euler&step=2'));
});
