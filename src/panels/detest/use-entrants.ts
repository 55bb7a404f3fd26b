import { useMemo } from 'react';
import { isGap, type Outcome } from '../../core/studies/detest/measure.ts';
import { fitAccuracy, totalsOf, type AccuracyFit } from '../../core/studies/detest/statistics.ts';
import { entrantOf, problemsOf, type DetestClass } from '../../jobs/detest.ts';
import type { Run } from '../../scene/schema.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { plainName, runName } from '../../panel-kit/run-labels.tsx';

/** One problem's outcomes so far, loosest tolerance first. */
export interface Result {
  problem: string;
  outcomes: Outcome[];
  fit?: AccuracyFit;
}

/** A run of the scene in the test. */
export interface Entrant {
  /** The run's place in the scene. */
  index: number;
  name: string;
  run: Run;
  adapted: boolean;
  results: Result[];
}

const same = (a: Run, b: Run) => JSON.stringify(a) === JSON.stringify(b);

/** The runs that differ in more than their accuracy, which the test sets, and so does not name them by. */
function distinctEntries(views: RunView[]) {
  const entries = views
    .map((view) => ({ view, ...entrantOf(view.request.run) }))
    .filter(({ run }, i, all) => all.findIndex((other) => same(other.run, run)) === i);
  const levelled = entries.map(({ view }) => ({
    ...view,
    plan: { ...view.plan, accuracy: views[0].plan.accuracy },
  }));
  return entries.map(({ view: { index, scheme, plan }, run, adapted }, i) => {
    const twins = levelled.filter((other) => plainName(other) === plainName(levelled[i]));
    const byScheme = twins.some((twin) => twin.scheme !== scheme);
    const name = byScheme ? `${plainName(levelled[i])} (${scheme.name})` : runName(levelled[i], levelled);
    return { index, name, run, adapted: adapted || plan.accuracy.kind === 'step' };
  });
}

export function useEntrants(views: RunView[], classes: DetestClass[], depth: number) {
  const entries = useMemo(() => distinctEntries(views), [views]);
  const { answers, busy, error } = useStudies(
    'detest',
    entries.flatMap(({ run }) => classes.map((letter) => ({ run, letter, depth }))),
  );
  const entrants = entries.map((entry): Entrant => {
    const results = classes.flatMap((letter) => {
      // An answer that stays while its successor is on the way may be that of another method or class.
      const answer = answers.find((one) => one?.input.letter === letter && same(one.input.run, entry.run));
      return problemsOf(letter).map((problem, i) => {
        const outcomes = answer?.report[i].slice(0, depth) ?? [];
        return { problem, outcomes, fit: fitAccuracy(outcomes) };
      });
    });
    return { ...entry, results };
  });
  return { entrants, busy, error };
}

/** The problems together at the tolerance of index `level`. Undefined until all of them have arrived. */
export function summaryAt(results: Result[], level: number) {
  if (results.some(({ outcomes }) => outcomes.length <= level)) return undefined;
  const gaps = results.flatMap(({ problem, outcomes }) => {
    const outcome = outcomes[level];
    return isGap(outcome) ? { problem, reason: outcome.gap } : [];
  });
  return { totals: totalsOf(results.map(({ outcomes }) => outcomes[level])), gaps };
}

/** "D4, D5: It needs more than…", once for each reason. */
export function gapsText(gaps: { problem: string; reason: string }[]): string {
  const problemsWith = (reason: string) =>
    gaps.filter((gap) => gap.reason === reason).map((gap) => gap.problem);
  return [...new Set(gaps.map(({ reason }) => reason))]
    .map((reason) => `${problemsWith(reason).join(', ')}: ${reason}`)
    .join(' ');
}
