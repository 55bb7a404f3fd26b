import type { Moment } from '../../../state/runs/cursor.ts';
import { notationOf } from '../notation.ts';
import { estimateQuestion } from './estimate-question.ts';
import { stageQuestions, sumQuestion } from './pass-questions.ts';
import type { Question } from './question.ts';
import { verdictQuestions } from './verdict-questions.ts';

/** What a frame asks before it shows itself, in order. Many ask nothing. */
export function questionsOf(moment: Moment, component: number): Question[] {
  const { run, detail, frame } = moment;
  const { estimate, verdict } = detail;
  const asked = { problem: run.problem, component };
  const pass = detail.passes[frame.pass];
  const notation = notationOf(moment, pass);

  if (frame.kind === 'stage') return stageQuestions({ ...asked, pass, notation }, frame.stage);
  if (frame.kind === 'sum') return sumQuestion({ ...asked, pass, notation });
  if (frame.kind === 'estimate') return estimateQuestion(asked, notation, detail);
  if (frame.kind === 'verdict' && verdict && estimate)
    return verdictQuestions(verdict.h ?? detail.h, estimate.err, verdict);
  return [];
}
