// node --expose-gc measure.js LIBRARY MEASUREMENT PROBLEM prints rows of the table as JSON.
import { pathToFileURL } from 'node:url';
import { perEvaluation } from './per-evaluation.js';
import { BY_HAND } from './problems.js';
import { scaling } from './scaling.js';
import { workPrecision } from './work-precision.js';

const MEASUREMENTS = {
  'per-evaluation': perEvaluation,
  'work-precision': workPrecision,
  scaling,
};

const [library, measurement, id] = process.argv.slice(2);
const { equationsOf, resolveRun, runToEnd } = await import(pathToFileURL(library).href);
const equations = equationsOf(id);
const { t0, tEnd, y0 } = resolveRun(equations, {}).problem;

/** With every trace kept, each run must get fresh memory from the system, as a program's first runs do. */
const kept = [];

/** A whole run on the typed equations: checking its options, planning it, stepping, and writing the trace. */
function ours(run) {
  kept.push(runToEnd(resolveRun(equations, run)));
  return kept.at(-1);
}

console.log(JSON.stringify(MEASUREMENTS[measurement]({ ...BY_HAND[id], t0, tEnd, y0 }, ours)));
