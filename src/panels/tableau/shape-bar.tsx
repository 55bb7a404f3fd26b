import { plural } from '../../core/base/format.ts';
import { LIMITS } from '../../core/base/limits.ts';
import {
  addSecondRow,
  addStage,
  removeSecondRow,
  removeStage,
} from '../../core/methods/runge-kutta/design/editing.ts';
import type { Entry } from '../../core/methods/runge-kutta/entries/entries.ts';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import { useOrdersReady } from '../../state/runs/orders.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Tex } from '../../ui/maths/tex.tsx';
import { useEditTableau } from './edits.ts';

const orderText = (order: number) => (order === LIMITS.order ? `≥ ${order}` : order);

/** The name and order of the method, and the buttons that change its shape. */
export function ShapeBar({ method, selected }: { method: RungeKutta; selected?: Entry }) {
  const editTableau = useEditTableau();
  const { name, stages, bHat } = method;
  const ready = useOrdersReady();
  const stage = selected?.i ?? stages - 1;
  return (
    <div className="shape-bar">
      <p>
        <strong role="status" aria-label="Order" aria-busy={!ready}>
          Order {ready ? orderText(method.order) : '…'}
          {ready && method.embeddedOrder !== null && `(${orderText(method.embeddedOrder)})`}
        </strong>
        <span title={`${name}: ${plural(stages, 'stage')}`}>{name}</span>
      </p>
      <div>
        <Button
          small
          label="Add a stage"
          disabled={stages === LIMITS.stages}
          onClick={() => editTableau(addStage)}
        >
          + stage
        </Button>
        <Button
          small
          label={`Remove stage ${stage + 1}`}
          disabled={stages === 1}
          onClick={() => editTableau((tableau) => removeStage(tableau, stage))}
        >
          − stage {stage + 1}
        </Button>
        <Button
          small
          label={`${bHat ? 'Remove the' : 'Add a'} second row of weights`}
          onClick={() => editTableau(bHat ? removeSecondRow : addSecondRow)}
        >
          {bHat ? '−' : '+'} <Tex>{'\\hat b'}</Tex>
        </Button>
      </div>
    </div>
  );
}
