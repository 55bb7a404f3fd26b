import { formatNumber, listOf } from '../../core/base/format.ts';
import type {
  Estimate,
  NewtonIteration,
  Pass,
  StepDetail,
  Verdict,
} from '../../core/stepping/step-detail.ts';
import type { Coefficient } from '../../core/methods/runge-kutta/tableau.ts';

const DISTANCES: Record<string, string | undefined> = {
  '1': 'a whole step',
  '1/2': 'half a step',
  '0.5': 'half a step',
  '1/3': 'a third of a step',
  '2/3': 'two thirds of a step',
  '1/4': 'a quarter of a step',
  '3/4': 'three quarters of a step',
};

const distance = ({ text, value }: Coefficient): string =>
  DISTANCES[text] ?? `${/^\d{1,2}\/\d{1,2}$/.test(text) ? text : formatNumber(value, 3)} of a step`;

/** "stage 2", "stages 1 and 3", "stages 1 and 4 to 9". */
function stagesIn(row: number[]): string {
  const used = (stage: number) => (row[stage - 1] ?? 0) !== 0;
  const stages = row.map((_, j) => j + 1).filter(used);
  const stretches = stages
    .filter((first) => !used(first - 1))
    .flatMap((first) => {
      const last = stages.find((stage) => stage >= first && !used(stage + 1)) ?? first;
      return last - first > 1 ? [`${first} to ${last}`] : [...new Set([first, last])].map(String);
    });
  return `${stages.length === 1 ? 'stage' : 'stages'} ${listOf(stretches)}`;
}

const REUSED = {
  'last-stage':
    'The last stage of the step before measured the slope at this very point, so this one is [[free.|FSAL]]',
  'same-start': 'The slope at the start has been measured already, so this stage is free.',
};

export function stageSentence({ method, stages, reused, weights }: Pass, i: number): string {
  const row = method.A[i];
  const far = distance(method.tableau.c[i]);
  if (!stages[i].k.every(Number.isFinite))
    return 'Here $f$ gives no finite slope, so nothing can be built on this stage.';
  if (row.every((a) => a === 0)) {
    return i === 0 && reused
      ? REUSED[reused]
      : 'Start at the point that is known, and measure the slope there.';
  }
  if (row.slice(i).some((a) => a !== 0)) {
    return `Solved: going ${far} with the weights of this row leads to the very point where the slope was measured.`;
  }
  if (method.fsal && weights === 'b' && i === stages.length - 1) {
    return 'This row equals the weights, so it leads to the result itself. The slope there will also start the next step: [[first same as last.|FSAL]]';
  }
  const single = row.filter((a) => a !== 0).length === 1;
  const route = single ? `the slope from ${stagesIn(row)}` : `a blend of the slopes from ${stagesIn(row)}`;
  const backwards =
    !single && row.some((a) => a < 0) ? ' A slope with a negative weight counts backwards.' : '';
  return `Go ${far} along ${route}, and measure the slope there.${backwards}`;
}

export function newtonSentence({ newton }: Pass, rounds: NewtonIteration[], round: number): string {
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

export function sumSentence({ method, weights, stagesGiven }: Pass): string {
  if (stagesGiven)
    return 'Now the quadrature: go back to the start, and follow each slope for its share of the whole way.';
  const row = method[weights] ?? method.b;
  const single = row.filter((weight) => weight !== 0).length === 1;
  return single
    ? `Now the step itself: go the whole way along the slope from ${stagesIn(row)}.`
    : `Now the step itself: follow the slope from each of ${stagesIn(row)} for its share of the way.`;
}

export function localErrorSentence({ method, weights }: Pass): string {
  const order = (weights === 'b' ? method.order : method.embeddedOrder) ?? 0;
  return `The step misses the true solution through its starting point by this [[local error]]. At order ${order}, halving a small $h$ divides it by about ${2 ** (order + 1)}.`;
}

export function estimateSentence({ method, weights }: Pass, { kind }: Estimate): string {
  if (kind === 'doubling')
    return 'One whole step and two half steps disagree, and that tells how wrong the half steps are.';
  if (kind === 'combined')
    return 'Two more rows of weights give cruder results. Their distances from the result, over the [[tolerance]], are combined into one estimate.';
  const order = weights === 'b' ? method.embeddedOrder : method.order;
  return `The other row of weights gives a result of order ${order} from the same slopes. The difference estimates the error of the cruder one.`;
}

export function verdictSentence(
  { h: taken, passes, estimate }: StepDetail,
  { accepted, nextH, limit, h = taken }: Verdict,
): string {
  const judgement = accepted
    ? 'The estimate is within the [[tolerance]], so the step is kept.'
    : Number.isFinite(estimate?.err)
      ? 'The estimate is over the [[tolerance]], so the attempt is thrown away.'
      : `${passes.some(({ newton }) => newton?.converged === false) ? 'Newton’s method found no stages' : 'The attempt gave no usable numbers'}, so it is thrown away.`;
  if (nextH === undefined) return `${judgement} The run ends here.`;
  const subject = accepted ? 'The next step' : 'The next try, from the same point,';
  const change = nextH === h ? 'just as long' : `${formatNumber(nextH / h, 3)} times as long`;
  return `${judgement} ${subject} is ${change}${limit ? `, because ${limit}` : ''}.`;
}
