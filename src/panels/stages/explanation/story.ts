import { formatNumber } from '../../../core/base/format.ts';
import { otherIndex } from '../../../core/stepping/construction.ts';
import {
  newtonFailed,
  otherResultOf,
  type Line,
  type NewtonIteration,
  type Pass,
  type StepDetail,
  type Verdict,
} from '../../../core/stepping/step-detail.ts';
import type { Moment } from '../../../state/runs/cursor.ts';
import { roundsOf } from '../../../state/runs/frames.ts';
import {
  estimateLines,
  localErrorLines,
  newtonLines,
  stageLines,
  sumLines,
  verdictLines,
  type WorkedPass,
} from './formulae.ts';
import type { Reading } from './gauge.tsx';
import { localTruthOf } from '../local-truth.ts';
import { notationOf } from '../notation.ts';

/** What is said beside the picture of one frame. */
export interface Story {
  /** The rows in use, of which the stages' are counted first and then the results'. */
  lit?: number[];
  lines: Line[];
  readings?: Reading[];
  newton?: { rounds: NewtonIteration[]; count: number };
  sentence: string;
}

/** The estimate, and beside it what it is an estimate of. */
function readingsOf(moment: Moment): Reading[] | undefined {
  const { detail, run, frame } = moment;
  const { estimate } = detail;
  if (!estimate) return undefined;
  const { next, other } = notationOf(moment, detail.passes[frame.pass]);
  const truth = localTruthOf(run.problem, detail);
  const measured = [[other, estimate.other] as const, [next, detail.result] as const]
    .filter(([, y]) => truth?.end && y.every(Number.isFinite))
    .map(([tex, y]) => {
      const error = truth?.errorOf(y);
      return { name: `true error of $${tex}$`, ratio: error && estimate.measure(error) };
    });
  return [{ name: 'estimate', ratio: estimate.err }, ...measured];
}

function newtonSentence({ newton }: Pass, rounds: NewtonIteration[], round: number): string {
  const last = round === rounds.length;
  if (last && !newton?.converged && rounds.at(-1) === newton?.iterations.at(-1)) {
    return 'The changes are not dying away, so Newton’s method gives up. A shorter step starts closer to its solution.';
  }
  if (round === 1) {
    const who =
      rounds[0].stages.length > 1
        ? 'These stages need one another’s slopes'
        : 'This stage needs its own slope';
    if (newton?.followed)
      return `${who}. From the starting value, Newton’s method would miss the right solution, so its guess comes from letting the step grow from 0.`;
    return `${who}. Newton’s method guesses the starting value, and corrects that with the help of $\\partial f/\\partial y$.`;
  }
  return last
    ? 'The change is now too small to matter: the equations are solved.'
    : 'Each round measures the slopes at the latest points, and corrects the points again.';
}

function verdictSentence(detail: StepDetail, { accepted, nextH, limit, h = detail.h }: Verdict): string {
  const judgement = accepted
    ? 'The estimate is within the [[tolerance]], so the step is kept.'
    : Number.isFinite(detail.estimate?.err)
      ? 'The estimate is over the [[tolerance]], so the attempt is thrown away.'
      : `${newtonFailed(detail) ? 'Newton’s method found no stages' : 'The attempt gave no usable numbers'}, so it is thrown away.`;
  if (nextH === undefined) return `${judgement} The run ends here.`;
  const subject = accepted ? 'The next step' : 'The next try, from the same point,';
  const change = nextH === h ? 'just as long' : `${formatNumber(nextH / h, 3)} times as long`;
  return `${judgement} ${subject} is ${change}${limit ? `, because ${limit}` : ''}.`;
}

function estimateStory(moment: Moment, worked: WorkedPass, other: Float64Array): Story {
  const { pass } = worked;
  const kind = moment.detail.estimate?.kind ?? 'embedded';
  const { results, sentence } = {
    embedded: { results: [otherIndex(pass)], sentence: pass.results[otherIndex(pass)]?.sentence },
    combined: {
      results: [1, 2],
      sentence:
        'Two more rows of weights give cruder results. Their distances from the result, over the [[tolerance]], are combined into one estimate.',
    },
    doubling: {
      results: [],
      sentence: 'One whole step and two half steps disagree, and that tells how wrong the half steps are.',
    },
  }[kind];
  return {
    lit: results.map((result) => pass.rows.length + result),
    lines: estimateLines(worked, moment.detail, other),
    readings: readingsOf(moment),
    sentence,
  };
}

function localErrorStory({ run, detail }: Moment, worked: WorkedPass): Story {
  const truth = localTruthOf(run.problem, detail);
  if (!truth?.end)
    return {
      lines: [],
      sentence:
        'The true solution through the start of this step could not be followed to its end, so there is no [[local error]] to show.',
    };
  if (!truth.errorOf(detail.result))
    return {
      lines: [],
      sentence:
        'The step agrees with the true solution through its starting point as closely as double precision can tell.',
    };
  const { order } = worked.pass;
  return {
    lines: localErrorLines(worked, detail.result, truth.end),
    sentence: `The step misses the true solution through its starting point by this [[local error]]. At order ${order}, halving a small $h$ divides it by about ${2 ** (order + 1)}.`,
  };
}

export function storyOf(moment: Moment, component: number): Story {
  const { run, detail, frame } = moment;
  if (frame.kind === 'remark') {
    const { sentence, lines, readings } = frame.remark;
    return { lines: lines(component), readings, sentence };
  }
  const { estimate, verdict } = detail;
  const { states } = run.problem;
  const pass = detail.passes[frame.pass];
  const componentTex = states.length > 1 ? states[component].tex : undefined;
  const worked = { pass, notation: notationOf(moment, pass), component, componentTex };

  if (frame.kind === 'stage')
    return {
      lit: [frame.stage],
      lines: stageLines(worked, frame.stage),
      sentence: pass.stages[frame.stage].k.every(Number.isFinite)
        ? pass.rows[frame.stage].sentence
        : 'Here $f$ gives no finite slope, so nothing can be built on this stage.',
    };
  if (frame.kind === 'newton') {
    const rounds = roundsOf(pass, frame.stage);
    const round = rounds[frame.round - 1];
    return {
      lit: round.stages.map((_, i) => frame.stage + i),
      lines: newtonLines(worked, round),
      newton: { rounds, count: frame.round },
      sentence: newtonSentence(pass, rounds, frame.round),
    };
  }
  if (frame.kind === 'sum') {
    const { rows, results, advancing } = pass;
    return { lit: [rows.length + advancing], lines: sumLines(worked), sentence: results[advancing].sentence };
  }
  const other = otherResultOf(detail);
  if (frame.kind === 'estimate' && other) return estimateStory(moment, worked, other);
  if (frame.kind === 'verdict' && verdict)
    return {
      lines: verdictLines(verdict.h ?? detail.h, estimate?.err ?? NaN, verdict),
      readings: readingsOf(moment),
      sentence: verdictSentence(detail, verdict),
    };
  return localErrorStory(moment, worked);
}
