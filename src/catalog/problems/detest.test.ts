import { expect, test } from 'vitest';
import { finish } from '../../core/base/task.ts';
import { readProblem } from '../../core/expression/read-problem.ts';
import { computeReference } from '../../core/studies/reference/reference.ts';
import { truthOf } from '../../core/studies/reference/truth.ts';
import data from '../../testing/detest.data.json' with { type: 'json' };
import { expectClose, REFERENCE_METHODS, valueAt } from '../../testing/runs.ts';
import { findProblem } from '../problems.ts';

test.each(data.problems)('$id ends at the known y(20)', ({ id, hasExact, yEnd }) => {
  const problem = readProblem(findProblem(id).equations);
  const reference = truthOf(
    { ...problem, exact: undefined },
    finish(computeReference(problem, REFERENCE_METHODS)),
  );
  expectClose(valueAt(reference.at, 20, yEnd.length), yEnd, 1e-10);
  expect(problem.exact !== undefined).toBe(hasExact);
  if (problem.exact) expectClose(valueAt(problem.exact, 20, yEnd.length), yEnd, 1e-14);
});
