import type { Problem, VectorField } from '../expression/problem.ts';
import type { Pass } from './step-detail.ts';

/** A point (t, y), with a slope that is evaluated when it is first wanted, and only once. */
export class Point {
  /** A field that started as undefined would make the engine allocate for every number put into it. */
  t = NaN;
  readonly y: Float64Array;
  /** How the next step from here will have come by its first slope without evaluating it. */
  reused: Pass['reused'] = undefined;
  private readonly f: VectorField;
  private readonly k: Float64Array;
  private hasSlope = false;

  constructor({ f, t0, y0 }: Problem, t = t0, y = y0) {
    this.f = f;
    this.t = t;
    this.y = y.slice();
    this.k = new Float64Array(y.length);
  }

  /** Makes the point ready to take a new y at time `t`. */
  moveTo(t: number): void {
    this.t = t;
    this.hasSlope = false;
    this.reused = undefined;
  }

  slope(): Float64Array {
    if (!this.hasSlope) this.f(this.t, this.y, this.k);
    this.hasSlope = true;
    return this.k;
  }

  /** First same as last: `k` is f at this very point. */
  inheritSlope(k: Float64Array): void {
    const own = this.slopeToInherit();
    for (let i = 0; i < k.length; i++) own[i] = k[i];
  }

  /** The same, for a caller that writes the slope into place itself. */
  slopeToInherit(): Float64Array {
    this.hasSlope = true;
    this.reused = 'last-stage';
    return this.k;
  }
}
