import { formatNumber, listOf } from '../base/format.ts';
import { memoizeWeakly } from '../base/memo.ts';
import type { Coefficient, RungeKutta, WeightRow } from '../methods/runge-kutta/tableau.ts';
import type { Construction, Row, Term, Weight } from './construction.ts';
import type { Pass } from './step-detail.ts';

const MOST_STAGES_UNMAGNIFIED = 5;
const WEIGHT_NAMES = { b: 'b', bHat: '\\hat b', bHat3: '\\tilde b' };

const DISTANCES: Record<string, string | undefined> = {
  '1': 'a whole step',
  '1/2': 'half a step',
  '0.5': 'half a step',
  '1/3': 'a third of a step',
  '2/3': 'two thirds of a step',
  '1/4': 'a quarter of a step',
  '3/4': 'three quarters of a step',
};

const REUSED = {
  'last-stage':
    'The last stage of the step before measured the slope at this very point, so this one is [[free.|FSAL]]',
  'same-start': 'The slope at the start has been measured already, so this stage is free.',
};

const distance = ({ text, value }: Coefficient): string =>
  DISTANCES[text] ?? `${/^\d{1,2}\/\d{1,2}$/.test(text) ? text : formatNumber(value, 3)} of a step`;

const isSingle = (row: number[]) => row.filter((a) => a !== 0).length === 1;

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

function stageSentence({ A, tableau }: RungeKutta, i: number, atResult: boolean): string {
  const row = A[i];
  const far = distance(tableau.c[i]);
  if (row.every((a) => a === 0)) return 'Start at the point that is known, and measure the slope there.';
  if (row.slice(i).some((a) => a !== 0))
    return `Solved: going ${far} with the weights of this row leads to the very point where the slope was measured.`;
  if (atResult)
    return 'This row equals the weights, so it leads to the result itself. The slope there will also start the next step: [[first same as last.|FSAL]]';
  if (isSingle(row)) return `Go ${far} along the slope from ${stagesIn(row)}, and measure the slope there.`;
  const backwards = row.some((a) => a < 0) ? ' A slope with a negative weight counts backwards.' : '';
  return `Go ${far} along a blend of the slopes from ${stagesIn(row)}, and measure the slope there.${backwards}`;
}

const sumSentence = (row: number[]): string =>
  isSingle(row)
    ? `Now the step itself: go the whole way along the slope from ${stagesIn(row)}.`
    : `Now the step itself: follow the slope from each of ${stagesIn(row)} for its share of the way.`;

const weightOf = ({ value, text, tex }: Coefficient): Weight => ({ value, written: { text, tex } });

function rowOf(entries: Coefficient[], symbol: (j: number | 'j') => string): Pick<Row, 'terms' | 'symbol'> {
  const terms = entries.map((entry, node): Term => ({
    of: 'slope',
    node,
    weight: weightOf(entry),
    symbol: symbol(node + 1),
  }));
  return { terms, symbol: symbol('j') };
}

function construct(method: RungeKutta, weights: WeightRow): Construction {
  const { tableau, stages, explicit, order, embeddedOrder } = method;
  const fsal = method.fsal && weights === 'b';
  const advancing = weights === 'bHat' && tableau.bHat ? 1 : 0;
  const orders = [order, embeddedOrder ?? order, method.thirdOrder];
  const rows = tableau.A.map((entries, i) => ({
    ...rowOf(explicit ? entries.slice(0, i) : entries, (j) => `a_{${i + 1}${i < 9 ? '' : ','}${j}}`),
    at: weightOf(tableau.c[i]),
    title: `Stage ${i + 1} of ${stages}`,
    sentence: stageSentence(method, i, fsal && i === stages - 1),
  }));
  const results = (['b', 'bHat', 'bHat3'] as const).flatMap((name, i): Row | [] => {
    const entries = tableau[name];
    if (!entries) return [];
    return {
      ...rowOf(entries, (j) => `${WEIGHT_NAMES[name]}_${j === 'j' ? j : `{${j}}`}`),
      at: { value: 1 },
      tex: tableau.bHat && WEIGHT_NAMES[name],
      title: i === advancing ? 'Weighted sum' : 'Error estimate',
      sentence:
        i === advancing
          ? sumSentence(entries.map(({ value }) => value))
          : `The other row of weights gives a result of order ${orders[i]} from the same slopes. The difference estimates the error of the cruder one.`,
    };
  });
  return {
    known: 0,
    rows,
    results,
    advancing,
    order: orders[advancing] ?? order,
    fsal,
    summary: `order ${order}${embeddedOrder === null ? '' : `(${embeddedOrder})`} · ${explicit ? '[[explicit]]' : '[[implicit]]'}`,
    table: { name: 'Butcher tableau' },
    letter: 'Y',
    firstStage: 1,
    crowded: stages > MOST_STAGES_UNMAGNIFIED,
  };
}

/** Every step of a run has the same, and an export replays them all. */
const constructions = {
  b: memoizeWeakly((method: RungeKutta) => construct(method, 'b')),
  bHat: memoizeWeakly((method: RungeKutta) => construct(method, 'bHat')),
};

/** A step of a Runge–Kutta method that advances with `weights`, and may have come by its first slope for free. */
export function tableauConstruction(
  method: RungeKutta,
  weights: WeightRow,
  reused?: Pass['reused'],
): Construction {
  const construction = constructions[weights](method);
  if (!reused || method.A[0].some((a) => a !== 0)) return construction;
  const { rows } = construction;
  return { ...construction, rows: rows.with(0, { ...rows[0], sentence: REUSED[reused], free: true }) };
}
