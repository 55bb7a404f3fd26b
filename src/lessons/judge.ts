import { valueOf, type Values } from './formulae.ts';
import type { Question } from './lesson.ts';

export interface Judgement {
  right: boolean;
  /** The explanation, or a hint about the mistake that was made. Its numbers are still to be put in. */
  reply: string;
}

/** `answer` is the index of a choice, or a number. For a question about the scene, `values` are the answer. */
export function judge(question: Question, answer: number, values: Values): Judgement {
  const verdict = (hint: string | undefined) => ({
    right: hint === undefined,
    reply: hint ?? question.explain,
  });
  switch (question.kind) {
    case 'choice':
      return verdict(question.choices[answer].hint);
    case 'number': {
      const gives = (formula: string) => {
        const value = valueOf(formula, values);
        return Math.abs(answer - value) <= question.within * Math.abs(value);
      };
      if (gives(question.answer)) return verdict(undefined);
      return verdict(question.mistakes.find((mistake) => gives(mistake.answer))?.hint ?? question.hint);
    }
    case 'scene': {
      const holds = (condition: string) => valueOf(condition, values) === 1;
      if (holds(question.goal)) return verdict(undefined);
      return verdict(question.mistakes.find(({ when }) => holds(when))?.hint ?? question.hint);
    }
  }
}
