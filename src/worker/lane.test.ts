import { afterEach, expect, test, vi } from 'vitest';
import { Lane } from './lane.ts';
import { createScheduler } from './scheduler.ts';

const job = (steps) => ({
  kind: 'run',
  input: { equations: "y' = -y, y(0) = 1, t = 0..1", run: { steps, maxSteps: steps }, memoryBytes: 1e9 },
});

/** A lane whose workers do nothing by themselves. */
function puppets() {
  const workers = [];
  const lane = new Lane(() => {
    const worker = { postMessage: vi.fn<() => void>(), terminate: vi.fn<() => void>() };
    workers.push(worker);
    return worker;
  });
  lane.setKept(true);
  return { lane, workers };
}

afterEach(() => vi.useRealTimers());

test('a short job does not wait for a long one', () => {
  const [replies, turns] = [[], []];
  const handle = createScheduler(
    (reply) => replies.push(reply),
    (turn) => turns.push(turn),
  );
  handle({ type: 'start', id: 1, job: job(5_000_000) });
  handle({ type: 'start', id: 2, job: job(10) });
  while (!replies.some(({ type }) => type === 'done')) turns.shift()();
  expect(replies.at(-1)).toMatchObject({ id: 2, report: { summary: { steps: 10 } } });
});

test('a result that arrives after its job was cancelled is dropped', () => {
  const { lane, workers } = puppets();
  const news = [];
  lane.start(job(1), (item) => news.push(item))();
  workers[0].onmessage({ data: { type: 'done', id: 1, report: 'stale' } });
  expect(news).toEqual([]);
});

test('a worker that ignores a cancellation is replaced, and its other jobs begin again', () => {
  vi.useFakeTimers();
  const { lane, workers } = puppets();
  const news = [];
  lane.start(job(1), (item) => news.push(item.type));
  lane.start(job(2), () => {})();
  vi.runAllTimers();
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].postMessage.mock.calls).toEqual([[{ type: 'start', id: 1, job: job(1) }]]);
  expect(news).toEqual(['restarted']);
});

test('a job that kills two workers is given up', () => {
  const { lane, workers } = puppets();
  const news = [];
  lane.start(job(1), (item) => news.push(item.type));
  for (const i of [0, 1]) {
    workers[i].onmessage({ data: { type: 'ready' } });
    workers[i].onerror(new Event('error'));
  }
  expect(news).toEqual(['restarted', 'failed']);
});

test('a sleeping lane has no worker, and takes up its jobs when it wakes', () => {
  const { lane, workers } = puppets();
  lane.start(job(1), () => {});
  lane.setAwake(false);
  lane.start(job(2), () => {});
  expect(workers).toHaveLength(1);
  expect(workers[0].terminate).toHaveBeenCalled();
  lane.setAwake(true);
  expect(workers[1].postMessage.mock.calls.map(([{ id }]) => id)).toEqual([1, 2]);
});

test('a worker that is not kept goes when it is idle, but not while it is busy', () => {
  vi.useFakeTimers();
  const { lane, workers } = puppets();
  lane.setKept(false);
  lane.start(job(1), () => {});
  vi.runAllTimers();
  expect(workers[0].terminate).not.toHaveBeenCalled();
  workers[0].onmessage({ data: { type: 'done', id: 1 } });
  vi.runAllTimers();
  expect(workers[0].terminate).toHaveBeenCalled();
  lane.start(job(2), () => {});
  expect(workers).toHaveLength(2);
});

test('a worker inside a long step is left to it, until that job too is cancelled', () => {
  vi.useFakeTimers();
  const { lane, workers } = puppets();
  const cancelLong = lane.start(job(1), () => {});
  workers[0].onmessage({ data: { type: 'turn', id: 1 } });
  lane.start(job(2), () => {})();
  vi.runAllTimers();
  expect(workers[0].terminate).not.toHaveBeenCalled();

  lane.start(job(3), () => {});
  cancelLong();
  vi.runAllTimers();
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(workers[1].postMessage.mock.calls).toEqual([[{ type: 'start', id: 3, job: job(3) }]]);
});

test('a worker that turns to a job just as it is cancelled is not waited for', () => {
  vi.useFakeTimers();
  const { lane, workers } = puppets();
  lane.start(job(1), () => {})();
  workers[0].onmessage({ data: { type: 'turn', id: 1 } });
  vi.runAllTimers();
  expect(workers[0].terminate).toHaveBeenCalled();
});

test('a worker that confirms a cancellation stays', () => {
  vi.useFakeTimers();
  const { lane, workers } = puppets();
  lane.start(job(1), () => {})();
  workers[0].onmessage({ data: { type: 'cancelled', id: 1 } });
  vi.runAllTimers();
  expect(workers[0].terminate).not.toHaveBeenCalled();
});
