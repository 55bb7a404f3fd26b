/** A coefficient. One that was not computed also has the form in which it was written: −56/15. */
export interface Weight {
  value: number;
  written?: { text: string; tex: string };
}

/** weight · h · k for the slope of stage `node`, or weight · (y − Y) for the chord from its value to the start. */
export interface Term {
  of: 'slope' | 'chord';
  node: number;
  weight: Weight;
  /** TeX for the weight: a_{31}. */
  symbol: string;
}

/** The way from the start (t, y) to a stage or a result: y plus the terms, at the time t + at · h. */
export interface Row {
  at: Weight;
  terms: Term[];
  /** TeX for the weight of the slope k_j: a_{3j}. */
  symbol: string;
  /** TeX for its name in the table, if it has one there. */
  tex?: string;
  /** The heading and the words of its frame, with mathematics between dollar signs. */
  title: string;
  sentence: string;
  /** Whether the slope of this stage was known before the attempt began. */
  free?: boolean;
}

/** How a method builds a step, and the words that it has for that. It is plain data, and all that the stage view knows of a method. */
export interface Construction {
  /** How many of the first stages are points of the run. The last of them is the start of the step. */
  known: number;
  /** One for each stage. That of a known point has no terms. */
  rows: Row[];
  /** One for each result, and the index and the order of the one that is kept. */
  results: Row[];
  advancing: number;
  order: number;
  /** First same as last: the last stage lies at the result. */
  fsal: boolean;
  /** The method in a few words: "order 4 · explicit". */
  summary: string;
  /** What its coefficients are called. A `headed` table names its rows and columns. */
  table: { name: string; headed?: boolean };
  /** The letter of a stage's value, and the number of the first stage. */
  letter: string;
  firstStage: number;
  /** Whether the stages lie so close to the solution that they need magnifying to be told apart. */
  crowded: boolean;
  /** A sentence that a question on a row must not go without. */
  reminder?: string;
  /** What an export calls a pass that has no label. */
  exportedAs?: string;
}

/** The weight that `row` gives to each slope. */
export function slopeWeights({ rows }: Construction, { terms }: Row): number[] {
  const weights = rows.map(() => 0);
  for (const { of, node, weight } of terms) if (of === 'slope') weights[node] = weight.value;
  return weights;
}

export const usedTerms = ({ terms }: Row): Term[] => terms.filter(({ weight }) => weight.value !== 0);

/** The last stage that `row` leans on. */
const lastStageIn = (row: Row): number => Math.max(-1, ...usedTerms(row).map(({ node }) => node));

/** Whether a stage leans on itself or on a later one, so that Newton's method has to solve for it. */
export const isSolved = ({ rows }: Construction, stage: number): boolean => lastStageIn(rows[stage]) >= stage;

/** How many stages are known with `stage`, since Newton's method finds those that it leans on with it. */
export const stagesKnown = ({ rows }: Construction, stage: number): number =>
  Math.max(stage, ...rows.slice(0, stage + 1).map(lastStageIn)) + 1;

/** The index of the result that the one which is kept is compared with. */
export const otherIndex = ({ advancing }: Construction): number => (advancing === 0 ? 1 : 0);
