import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { finish } from '../../core/base/task.ts';
import { planRun } from '../../core/schemes/run.ts';
import { takeMeasures } from '../../jobs/measures.ts';
import { equationsOf, resolveRun } from '../../scene/resolve.ts';
import { GLOSSARY } from '../../ui/overlays/glossary.ts';
import { valueOf, withNumbers } from '../../lessons/formulae.ts';
import { LESSONS } from './index.ts';
import { judge } from '../../lessons/judge.ts';
import { sceneOfStep, valuesWanted, withFields } from '../../lessons/steps.ts';

function expectReadable(prose, values) {
  const pieces = withNumbers(prose, values).split('$');
  expect(pieces.length % 2, prose).toBe(1);
  expect(pieces.join(''), prose).not.toMatch(/NaN|∞|\{\{[a-z]+\}\}/);
  for (const [, term] of prose.matchAll(/\[\[(?:[^\]|]*\|)?(.+?)\]\]/g))
    expect([...GLOSSARY.keys()]).toContain(term.toLowerCase());
  pieces.forEach((piece, i) => i % 2 === 1 && katex.renderToString(piece, { strict: 'ignore' }));
}

/** Each way to answer, as [answer, values, the reply that it must get]. */
function answersTo(question, values, valuesOnceSolved) {
  if (question.kind === 'choice')
    return question.choices.map(({ hint }, i) => [i, values, hint ?? question.explain]);
  if (question.kind === 'scene') return [[NaN, valuesOnceSolved(), question.explain]];
  return [question, ...question.mistakes].map(({ answer, explain, hint }) => [
    valueOf(answer, values),
    values,
    explain ?? hint,
  ]);
}

describe.each(LESSONS)('$id', (lesson) => {
  test('has four to eight steps, each with one thing to do', () => {
    expect(lesson.steps.length).toBeGreaterThanOrEqual(4);
    expect(lesson.steps.length).toBeLessThanOrEqual(8);
    expect(lesson.steps.filter(({ task, question }) => Boolean(task) === Boolean(question))).toEqual([]);
  });

  test.each(lesson.steps.map((step, index) => ({ ...step, index })))(
    '$title',
    ({ text, task = '', question, index }) => {
      const scene = sceneOfStep(lesson, index);
      const valuesOn = (shown) => finish(takeMeasures(valuesWanted(lesson, index, shown)));
      const values = valuesOn(scene);
      for (const { problem, runs } of [scene, withFields(scene, question?.reveal)]) {
        for (const run of runs) planRun(resolveRun(equationsOf(problem), run));
      }
      expectReadable(`${text} ${task}`, values);
      if (!question) return;

      for (const prose of [question.ask, ...(question.choices ?? []).map((choice) => choice.text)])
        expectReadable(prose, values);
      // No question is answered before the student has done anything.
      const untouched =
        question.kind === 'choice' ? { right: false, reply: '' } : judge(question, NaN, values);
      expect(untouched.right).toBe(false);
      expectReadable(untouched.reply, values);
      for (const [answer, then, reply] of answersTo(question, values, () =>
        valuesOn(withFields(scene, question.solution)),
      )) {
        expect(judge(question, answer, then)).toEqual({ right: reply === question.explain, reply });
        expectReadable(reply, then);
      }
    },
  );
});
