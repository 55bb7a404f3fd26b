import { copy } from '../../linalg/vector.ts';
import { ExplicitStep } from '../../stepping/explicit-step.ts';
import { makeStep } from '../../stepping/make-step.ts';
import type { Row } from '../../stepping/stages.ts';
import type { Step } from '../../stepping/step.ts';
import type { RungeKutta } from '../../methods/runge-kutta/tableau.ts';

/** How many first stages two explicit methods have in common. */
export function sharedStages(one: RungeKutta, other: RungeKutta): number {
  if (!one.explicit || !other.explicit) return 0;
  const differs = (c: number, i: number) =>
    c !== other.c[i] || one.A[i].slice(0, i).some((a, j) => a !== other.A[i][j]);
  const first = one.c.findIndex(differs);
  return first < 0 ? one.stages : first;
}

class SharingStep extends ExplicitStep {
  private readonly lender: Step;
  private readonly shared: number;

  constructor(lender: Step, method: RungeKutta) {
    super(lender.problem, method, 'b');
    this.lender = lender;
    this.shared = sharedStages(lender.method, method);
  }

  protected override explicitStage(i: number, c: number, a: Row): void {
    if (i >= this.shared) return super.explicitStage(i, c, a);
    const lent = this.lender.stages;
    this.stages.t[i] = lent.t[i];
    copy(lent.Y[i], this.stages.Y[i]);
    copy(lent.k[i], this.stages.k[i]);
  }
}

/** A step that is always taken just after `lender`, over the same stride, and borrows their common stages. */
export const stepAfter = (lender: Step, method: RungeKutta): Step =>
  method.explicit ? new SharingStep(lender, method) : makeStep(lender.problem, method, 'b');
