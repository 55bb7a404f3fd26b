import { fromErrorWeights } from '../../core/methods/runge-kutta/design/editing.ts';
import { entryKey } from '../../core/methods/runge-kutta/entries/entries.ts';
import { sumsToZero } from '../../core/methods/runge-kutta/mistakes/repairs.ts';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import { applyTypo, type Typo } from '../../core/methods/runge-kutta/mistakes/typo.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Prose } from '../../ui/maths/tex.tsx';
import { useEditTableau } from './edits.ts';

/** Changes that would probably give the tableau that was meant. */
export function Offers({ method, typos }: { method: RungeKutta; typos: Typo[] }) {
  const editTableau = useEditTableau();
  const { tableau } = method;
  if (tableau.bHat && sumsToZero(tableau, tableau.bHat) && method.embeddedOrder === 0) {
    return (
      <div className="message offer" role="status">
        <p>
          <Prose>{'The second row sums to 0, as the error weights $b - \\hat b$ do.'}</Prose>
        </p>
        <Button small onClick={() => editTableau(fromErrorWeights)}>
          Read as error weights
        </Button>
      </div>
    );
  }
  if (typos.length === 0) return null;
  return (
    <div className="message offer" role="status">
      <p>
        {typos[0].sentence}
        {typos.length > 1 && ' Each of these changes does as well.'}
      </p>
      {typos.map((typo) => (
        <Button key={entryKey(typo.entry)} small onClick={() => editTableau((old) => applyTypo(old, typo))}>
          Set {typo.name} to {typo.text.replaceAll('-', '−')}
        </Button>
      ))}
    </div>
  );
}
