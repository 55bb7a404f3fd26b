import { expect, test } from 'vitest';
import { Lane } from './lane.ts';
import { Pool } from './pool.ts';

/** A pool whose workers only note what they are given. */
function puppets(size) {
  const started = [];
  const workers = [];
  function spawn() {
    const worker = {
      postMessage: ({ type, id, job }) => type === 'start' && started.push({ worker, id, name: job.input }),
    };
    workers.push(worker);
    return worker;
  }
  const pool = new Pool(Array.from({ length: size }, () => new Lane(spawn)));
  return {
    workers,
    start: (name, ticket?) => pool.start({ kind: 'sweepPoint', input: name }, () => {}, ticket),
    end: (name, type = 'done') => {
      const { worker, id } = started.find((job) => job.name === name);
      worker.onmessage({ data: { type, id } });
    },
    names: async () => {
      await Promise.resolve();
      return started.map(({ name }) => name).join('');
    },
  };
}

test('jobs go by turn, two to a worker, and a failure makes room like a result', async () => {
  const { start, end, names, workers } = puppets(2);
  for (const turn of [5, 4, 3, 2, 1, 0]) start('abcdef'[turn], { turn });
  expect(await names()).toBe('abcd');
  expect(workers).toHaveLength(2);
  end('b', 'failed');
  expect(await names()).toBe('abcde');
});

test('a job without a ticket passes the queue, and a cancelled one never starts', async () => {
  const { start, end, names } = puppets(1);
  const cancels = ['a', 'b', 'c', 'd'].map((name, turn) => start(name, { turn }));
  await names();
  start('!');
  cancels[2]();
  end('a');
  expect(await names()).toBe('ab!d');
});

test('timed jobs wait for the rest, and have the pool to themselves', async () => {
  const { start, end, names, workers } = puppets(4);
  start('x', { turn: 0, alone: true });
  start('y', { turn: 1, alone: true });
  start('a', { turn: 9 });
  expect(await names()).toBe('a');
  end('a');
  expect(await names()).toBe('ax');
  start('b', { turn: 0 });
  expect(await names()).toBe('ax');
  expect(workers).toHaveLength(1);
});
