import type { Problem } from '../../../core/expression/problem.ts';
import type { Known } from './question.ts';

/** What the questions of a frame are about: one component of the problem. */
export interface Subject {
  problem: Problem;
  component: number;
}

/** The component of a vector, as TeX: k₁[x]. With one equation there is nothing to pick. */
export const entryTex = ({ problem: { states }, component }: Subject, vector: string): string =>
  states.length > 1 ? `${vector}[${states[component].tex}]` : vector;

export const entryOf = (subject: Subject, tex: string, vector: Float64Array): Known => ({
  tex: entryTex(subject, tex),
  value: vector[subject.component],
});

/** Ends the prompt of a question about a system. */
export const inComponent = ({ problem: { states }, component }: Subject): string =>
  states.length > 1 ? ` Work out the component $${states[component].tex}$.` : '';
