import type { Line, NewtonIteration } from '../../core/stepping/step-detail.ts';
import type { Moment } from '../../state/runs/cursor.ts';
import { roundsOf } from '../../state/runs/frames.ts';
import {
  estimateLines,
  localErrorLines,
  newtonLines,
  stageLines,
  sumLines,
  verdictLines,
} from './formulae.ts';
import type { Reading } from './gauge.tsx';
import type { TableauRow } from './lit-tableau.tsx';
import { localTruthOf } from './local-truth.ts';
import { notationOf } from './notation.ts';
import {
  estimateSentence,
  localErrorSentence,
  newtonSentence,
  stageSentence,
  sumSentence,
  verdictSentence,
} from './sentences.ts';
import { twoStepStory } from './two-step-story.ts';

/** What is said beside the picture of one frame. */
export interface Story {
  lit: TableauRow[];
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
  const results = truth?.end
    ? [
        { tex: other, y: estimate.other },
        { tex: next, y: detail.result },
      ]
    : [];
  const measured = results
    .filter(({ y }) => y.every(Number.isFinite))
    .map(({ tex, y }) => {
      const error = truth?.errorOf(y);
      return { name: `true error of $${tex}$`, ratio: error && estimate.measure(error) };
    });
  return [{ name: 'estimate', ratio: estimate.err }, ...measured];
}

export function storyOf(moment: Moment, component: number): Story {
  const { run, detail, frame } = moment;
  const { estimate, verdict } = detail;
  if (frame.kind === 'row' && detail.twoStep)
    return twoStepStory(moment, detail.twoStep, frame.row, component);
  const pass = detail.passes[frame.pass];
  const { states } = run.problem;
  const subject = {
    pass,
    notation: notationOf(moment, pass),
    component,
    componentTex: states.length > 1 ? states[component].tex : undefined,
  };

  if (frame.kind === 'stage') {
    return {
      lit: [frame.stage],
      lines: stageLines(subject, frame.stage),
      sentence: stageSentence(pass, frame.stage),
    };
  }
  if (frame.kind === 'remark') {
    const { sentence, lines, readings } = frame.remark;
    return { lit: [], lines: lines(component), readings, sentence };
  }
  if (frame.kind === 'newton') {
    const rounds = roundsOf(pass, frame.stage);
    const round = rounds[frame.round - 1];
    return {
      lit: round.stages.map((_, i) => frame.stage + i),
      lines: newtonLines(subject, round),
      newton: { rounds, count: frame.round },
      sentence: newtonSentence(pass, rounds, frame.round),
    };
  }
  if (frame.kind === 'sum')
    return { lit: [pass.weights], lines: sumLines(subject), sentence: sumSentence(pass) };
  if (frame.kind === 'estimate' && estimate) {
    const rows = {
      embedded: [pass.weights === 'b' ? 'bHat' : 'b'],
      combined: ['bHat', 'bHat3'],
      doubling: [],
    } as const;
    return {
      lit: [...rows[estimate.kind]],
      lines: estimateLines(subject, detail, estimate),
      readings: readingsOf(moment),
      sentence: estimateSentence(pass, estimate),
    };
  }
  if (frame.kind === 'verdict' && verdict) {
    return {
      lit: [],
      lines: verdictLines(verdict.h ?? detail.h, estimate?.err ?? NaN, verdict),
      readings: readingsOf(moment),
      sentence: verdictSentence(detail, verdict),
    };
  }

  const truth = localTruthOf(run.problem, detail);
  if (!truth?.end) {
    return {
      lit: [],
      lines: [],
      sentence:
        'The true solution through the start of this step could not be followed to its end, so there is no [[local error]] to show.',
    };
  }
  if (!truth.errorOf(detail.result)) {
    return {
      lit: [],
      lines: [],
      sentence:
        'The step agrees with the true solution through its starting point as closely as double precision can tell.',
    };
  }
  return {
    lit: [],
    lines: localErrorLines(subject, detail.result, truth.end),
    sentence: localErrorSentence(pass),
  };
}
