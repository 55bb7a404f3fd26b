import { asPart, type Task } from '../../base/task.ts';
import type { Problem } from '../../expression/problem.ts';
import { completeRun, unchecked, type RunSetup } from '../../schemes/run.ts';
import { timeText } from '../../stepping/stop.ts';
import { Trace } from '../../stepping/trace/trace.ts';
import { computeReference, type Effort, type ReferenceMethods } from '../reference/reference.ts';
import { evenTimes } from '../../stepping/events/switch-times.ts';
import { truthOf, type Truth } from '../reference/truth.ts';

/** The exact solution through one numerical point, at the fan's times. NaN before the point, and where it is not known. */
export interface Rib {
  /** The point: the steps that led to it, its row in the trace, and its place among the fan's times. */
  node: number;
  row: number;
  start: number;
  /** Time after time, all the components. */
  y: Float64Array;
  uncertainty: Float64Array;
}

/** Lady Windermere's fan (Hairer, Nørsett & Wanner 1993, I.7 and II.3). Plain data. */
export interface Fan {
  dimension: number;
  times: Float64Array;
  /** The first is the true solution, and the last is only the run's last point. */
  ribs: Rib[];
  /** Why the fan ends before the run does. */
  doubt?: string;
}

const RIBS = { fewest: 4, most: 40 };
/** A problem gets fewer ribs the more steps times components its true solution takes. All of them share this many. */
const SHARED_SIZE = 200_000;
/** The limits of one reference run, added over all the ribs. */
const SHARED_EFFORT = { attempts: 200_000, work: 5e8 };
/** The ribs are sampled at even times, and at some of those that resolve the true solution. */
const SAMPLES = { even: 200, features: 600 };

/** The last node at which there is a true solution to compare with. */
function lastTrustedNode({ t0, tEnd }: Problem, trace: Trace, truth: Truth): number {
  const node = trace.nodeAfter(truth.trustedUntil);
  const beyond = (trace.t(trace.rowOfNode(node)) - truth.trustedUntil) * (tEnd - t0) > 0;
  return beyond ? node - 1 : node;
}

function sampleTimes(problem: Problem, nodeTimes: number[], { mesh }: Truth): Float64Array {
  const { t0, tEnd } = problem;
  const stride = Math.ceil(mesh.length / SAMPLES.features);
  const others = [...evenTimes(problem, SAMPLES.even), ...mesh.filter((_, i) => i % stride === 0)];
  const inside = others.filter((t) => t > Math.min(t0, tEnd) && t < Math.max(t0, tEnd));
  const times = Float64Array.from(new Set([...nodeTimes, ...inside])).sort();
  return tEnd < t0 ? times.reverse() : times;
}

/** `solution` solves `problem`, which starts at one of the times. */
function sample({ t0, tEnd, y0 }: Problem, solution: Truth, times: Float64Array) {
  const n = y0.length;
  const start = times.indexOf(t0);
  const y = new Float64Array(times.length * n).fill(NaN);
  const uncertainty = new Float64Array(times.length);
  y.set(y0, start * n);
  for (let at = start + 1; at < times.length; at++) {
    if ((times[at] - solution.trustedUntil) * Math.sign(tEnd - t0) > 0) break;
    solution.at(times[at], y.subarray(at * n, (at + 1) * n));
    uncertainty[at] = solution.uncertainty(times[at]);
  }
  return { start, y, uncertainty };
}

/** Runs `setup`, and follows the exact solution through each of its points, or a sample of them, to the end. */
export function* computeFan(setup: RunSetup, truth: Truth, methods: ReferenceMethods): Task<Fan> {
  const { problem } = setup;
  const dimension = problem.y0.length;
  const { trace } = yield* asPart(completeRun(unchecked(setup)), 0, 0.2);
  const last = lastTrustedNode(problem, trace, truth);
  const affordable = Math.floor(SHARED_SIZE / (truth.mesh.length * dimension));
  const count = Math.min(last, RIBS.most, Math.max(RIBS.fewest, affordable));
  const nodes = Array.from({ length: count + 1 }, (_, j) => j && Math.round((j * last) / count));
  const nodeTimes = nodes.map((node) => trace.t(trace.rowOfNode(node)));
  const tEnd = nodeTimes[count];
  const times = sampleTimes({ ...problem, tEnd }, nodeTimes, truth);
  const effort: Effort = {
    leastSteps: 64,
    samples: 1024,
    attempts: Math.ceil(SHARED_EFFORT.attempts / Math.max(count, RIBS.fewest)),
    work: SHARED_EFFORT.work / Math.max(count, RIBS.fewest),
  };

  const ribs: Rib[] = [];
  for (const [j, node] of nodes.entries()) {
    const row = trace.rowOfNode(node);
    const onward = {
      ...problem,
      t0: trace.t(row),
      y0: trace.vector(row),
      tEnd,
      exact: undefined,
      events: [],
    };
    const [from, to] = [j, j + 1].map((done) => 0.2 + (0.8 * done) / nodes.length);
    const data =
      j > 0 && j < count ? yield* asPart(computeReference(onward, methods, effort), from, to) : undefined;
    ribs.push({ node, row, ...sample(onward, j === 0 ? truth : truthOf(onward, data), times) });
    yield to;
  }
  const doubt =
    last < trace.nodes - 1
      ? `The fan ends at ${timeText(problem.time.text, tEnd, 4)}: at the next point there is no true solution to trust.`
      : undefined;
  return { dimension, times, ribs, doubt };
}
