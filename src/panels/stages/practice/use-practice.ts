import { useEffect, useState } from 'react';
import type { Moment } from '../../../state/runs/cursor.ts';
import { pause } from '../../../state/clock/playback.ts';
import type { Question } from './question.ts';
import { questionsOf } from './questions.ts';

/** How far the student has come with the current frame. */
export interface Practice {
  /** Changes with the frame and with the question. */
  id: string;
  /** The open question. Without one, the frame shows itself. */
  question?: Question;
  /** The question before it, and whether the student found its answer. */
  last?: { question: Question; found: boolean };
  settle: (found: boolean) => void;
}

export function usePractice(on: boolean, moment: Moment, component: number): Practice | undefined {
  const questions = on ? questionsOf(moment, component) : [];
  // An edit that changes the numbers makes it another exercise, as a move of the cursor does.
  const frame = JSON.stringify([moment.run.index, moment.row, moment.frameIndex, questions]);
  const [progress, setProgress] = useState({ frame, settled: 0, found: false });
  if (progress.frame !== frame) setProgress({ frame, settled: 0, found: false });
  const settled = progress.frame === frame ? progress.settled : 0;
  const question = questions.at(settled);
  const id = `${frame} ${settled}`;

  // Playing waits at each question.
  const open = question && id;
  useEffect(() => {
    if (open) queueMicrotask(pause);
  }, [open]);

  if (!on) return undefined;
  return {
    id,
    question,
    last: settled > 0 ? { question: questions[settled - 1], found: progress.found } : undefined,
    settle: (found) => setProgress({ frame, settled: settled + 1, found }),
  };
}
