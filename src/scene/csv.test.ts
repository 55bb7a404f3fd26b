import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../core/base/task.ts';
import { runToEnd } from '../core/schemes/run.ts';
import { TraceWriter } from '../core/stepping/trace/trace-writer.ts';
import { Trace } from '../core/stepping/trace/trace.ts';
import { setupOf } from '../testing/runs.ts';
import { csvLine, writeStages, writeSteps } from './csv.ts';

function runOf(...given: Parameters<typeof setupOf>) {
  const setup = setupOf(...given);
  return { ...setup, ...runToEnd(setup) };
}

function linesOf(writer, run) {
  const lines = [];
  finish(writer(run, (line) => lines.push(line.replace(/\r\n$/, ''))));
  return lines;
}

const heun = runOf("y' = -y\ny(0) = 1\nt = 0..1", 'heun', 'fixed', { h: 0.5 });

test('the steps and stages of Heun’s method are those worked by hand', () => {
  expect(linesOf(writeSteps, heun)).toEqual([
    'attempt,accepted,t,step size,estimate/tol,y',
    '0,1,0,0,,1',
    '1,1,0.5,0.5,,0.625',
    '2,1,1,0.5,,0.390625',
  ]);
  expect(linesOf(writeStages, heun)).toEqual([
    'attempt,accepted,pass,stage,t,y,slope of y',
    '1,1,,1,0,1,-1',
    '1,1,,2,0.5,0.5,-0.5',
    '2,1,,1,0.5,0.625,-0.625',
    '2,1,,2,1,0.3125,-0.3125',
  ]);
});

test('a scheme’s own columns follow the solution', () => {
  const layout = {
    dimension: 1,
    extras: [
      { name: 'errorEstimate', width: 1 },
      { name: 'pair', width: 2 },
    ],
  };
  const writer = new TraceWriter(layout, { attempts: 1, bytes: 1e6 });
  writer.write(0, 0, NaN, true, Float64Array.of(1));
  const update = writer.flush();
  [7, 8, 9].forEach((x, i) => (update.chunks[0][(5 + i) * update.chunkRows] = x));
  const trace = new Trace(layout);
  trace.append(update);
  expect(linesOf(writeSteps, { ...heun, trace })).toEqual([
    'attempt,accepted,t,step size,estimate/tol,y,errorEstimate y,pair 1,pair 2',
    '0,1,0,0,,1,7,8,9',
  ]);
});

test('a Greek name brings a byte-order mark', () => {
  const run = runOf("θ' = 1\nθ(0) = 0\nt = 0..1", 'euler', 'fixed', { h: 1 });
  expect(linesOf(writeSteps, run)[0]).toMatch(/^\ufeffattempt.*θ$/);
});

test('names never become formulas, and negative numbers stay numbers', () => {
  expect(csvLine(['=1+1', '+a', '-a', '@a', ' =a', 'a;=b', 'a,"b"', -2, -Infinity, NaN])).toBe(
    `'=1+1,'+a,'-a,'@a,' =a,"a;=b","a,""b""",-2,-1e999,\r\n`,
  );
});

test('every double reads back as itself', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true }), (x) => Number(csvLine([x])) === x),
    { seed: 4 },
  );
});
