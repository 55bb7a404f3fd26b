import { expect, test } from 'vitest';
import { runToEnd } from '../../core/schemes/run.ts';
import { resolveRun } from '../../scene/resolve.ts';
import { framesOf } from './frames.ts';

function storyOf(run) {
  const { plan, trace } = runToEnd(resolveRun("y' = -y^2, y(0) = 1, t = 0..1", run));
  const kinds = framesOf(plan.replay(trace, 1)).map(({ kind }) => kind);
  return kinds.join(' ').replace(/(newton )+/g, 'newton… ');
}

test.each([
  [{ method: 'midpoint' }, 'stage stage sum local-error'],
  [{ method: 'heun-euler-2-1' }, 'stage stage sum estimate verdict'],
  [{ method: 'euler', rtol: 1e-3 }, 'stage sum stage sum stage sum estimate verdict'],
  [{ method: 'gauss-4' }, 'newton… stage stage sum local-error'],
  [{ method: 'tr-bdf2', steps: 4 }, 'stage newton… stage newton… stage sum local-error'],
])('%j is told as: %s', (run, story) => {
  expect(storyOf(run)).toBe(story);
});
