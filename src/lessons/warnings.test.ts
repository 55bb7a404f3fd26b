import { expect, test } from 'vitest';
import { withNumbers } from './formulae.ts';
import { LESSONS } from '../content/lessons/index.ts';
import { readLesson } from './read-lesson.ts';
import { lessonWarnings } from './warnings.ts';

const lessonWith = (step, fields = {}) => ({
  version: 1,
  id: 'mine',
  title: 'Mine',
  steps: [{ title: 'First', text: '', ...step }],
  ...fields,
});
const QUESTION = { kind: 'number', ask: 'How many?', explain: 'Two.', answer: '2', hint: 'Count.' };

test.each([
  [lessonWith({ qestion: QUESTION }), /^In step 1, “qestion”.*“question”/],
  [lessonWith({}, { description: '' }), /^In the lesson, “description”.*“summary”/],
  [lessonWith({ question: { ...QUESTION, tolerance: 0.1 } }), /step 1, question, “tolerance”.*“within”/],
  [lessonWith({ values: { n: { of: 'steps', runs: 0 } } }), /values\.n, “runs”.*“run”/],
  [lessonWith({ panels: [] }), /“panels”.*belongs in the “scene”/],
  [lessonWith({ scene: { runs: [{ dt: 1 }] } }), /step 1, scene\.runs\[0\], “dt”.*“h”/],
  [lessonWith({ question: { ...QUESTION, reveal: { panels: ['stage'] } } }), /reveal.*“stage”.*“stages”/],
])('a slip in a lesson is named: %#', (lesson, warning) => {
  expect(lessonWarnings(lesson)).toEqual([expect.stringMatching(warning)]);
});

test('the course gets no warning', () => {
  expect(LESSONS.flatMap(lessonWarnings)).toEqual([]);
});

test('quoted numbers are read', () => {
  const lesson = readLesson(lessonWith({ question: { ...QUESTION, within: '0.1' } }, { version: '1' }));
  expect(lesson).toMatchObject({ version: 1, steps: [{ question: { within: 0.1 } }] });
});

test('an escaped dollar begins no formula', () => {
  expect(withNumbers('\\${{n}} for $a \\\\$ and $\\${{n}}$', { n: 1200 })).toBe(
    '\\$1,200 for $a \\\\$ and $\\${1200}$',
  );
});
