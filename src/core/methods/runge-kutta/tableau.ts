import type Fraction from 'fraction.js';

/** One entry of a tableau. */
export interface Coefficient {
  /** In our own plain spelling, which reads back to the same entry: `-56/15`, `1/2-sqrt(3)/6`, `0.161`. */
  text: string;
  tex: string;
  /** The nearest double. */
  value: number;
  /** The entry itself if it is rational; for a surd, a fraction that agrees with it to many digits. */
  exact: Fraction;
  /**
   * How far the intended number may lie from `exact`: 0 for a fraction, half a last place for a cut decimal.
   * `uncertaintyIn` refines this by looking at the other entries.
   */
  uncertainty: number;
}

/** Dense output u(t + θh) = y + h Σ b_i(θ) k_i, with b_i(θ) = Σ_m b[i][m] θ^(m+1). Extra stages come last. */
export interface DenseOutput<Entry> {
  extraC: Entry[];
  extraA: Entry[][];
  b: Entry[][];
}

/** The rows of a block formula that give the solution at the middle of the step. */
export interface BlockRows<Entry> {
  bMid: Entry[];
  bMidHat?: Entry[];
  /** The stage, counting from 1, that is f at the result of `bMid`, if there is one. */
  midStage?: number;
}

export type WeightRow = 'b' | 'bHat';

/** A Butcher tableau. A is square, with its zeros written out. */
export interface Tableau<Entry = Coefficient> {
  c: Entry[];
  A: Entry[][];
  /** The row that advances the solution, unless a run says otherwise. */
  b: Entry[];
  bHat?: Entry[];
  /** The third row of DOP853, whose estimate is combined with that of `bHat`. */
  bHat3?: Entry[];
  dense?: DenseOutput<Entry>;
  block?: BlockRows<Entry>;
}

/** A tableau in doubles, ready to step with. All that is known of it is worked out from the coefficients. */
export interface RungeKutta extends Tableau<number> {
  family: 'runge-kutta';
  name: string;
  tableau: Tableau;
  stages: number;
  explicit: boolean;
  order: number;
  embeddedOrder: number | null;
  /** The order of `bHat3`. */
  thirdOrder: number | null;
  /** First same as last: the first stage is f(t, y), and the last is f at the result of `b`. */
  fsal: boolean;
}

/** The same tableau with every entry converted. */
export function mapTableau<From, To>(tableau: Tableau<From>, convert: (entry: From) => To): Tableau<To> {
  const row = (entries: From[]) => entries.map((entry) => convert(entry));
  const { c, A, b, bHat, bHat3, dense, block } = tableau;
  const result: Tableau<To> = { c: row(c), A: A.map(row), b: row(b) };
  if (bHat) result.bHat = row(bHat);
  if (bHat3) result.bHat3 = row(bHat3);
  if (dense) result.dense = { extraC: row(dense.extraC), extraA: dense.extraA.map(row), b: dense.b.map(row) };
  if (block) result.block = { ...block, bMid: row(block.bMid), bMidHat: block.bMidHat && row(block.bMidHat) };
  return result;
}
