import { findMethod, type CatalogMethod } from '../../catalog/methods.ts';
import { impliedBHat } from '../../core/methods/runge-kutta/mistakes/error-weights.ts';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import { writeTableau } from '../../core/methods/runge-kutta/formats/write-tableau.ts';
import { useLiveScene } from '../../state/scene/scene-store.ts';
import { setBenchMethod } from '../../state/scene/workbench.ts';
import { Button } from '../../ui/controls/button.tsx';

const PROVENANCES: Record<CatalogMethod['provenance'], string> = {
  printed: 'The coefficients are as published.',
  repaired: 'Repaired: a few entries were restored from the row sums and the order conditions.',
  reconstructed: 'Reconstructed: missing rows were worked out from what the source says of them.',
  rederived: 'Rederived: built to the source’s description, and not known to be its own formula.',
};

export function Source({ id }: { id: string }) {
  const entry = findMethod(id);
  if (!entry) return null;
  return (
    <p className="properties-source">
      <b>Source</b> {entry.source}. {PROVENANCES[entry.provenance]} {entry.note}
    </p>
  );
}

export function Warnings({ warnings, method }: { warnings: string[]; method: RungeKutta }) {
  const { change } = useLiveScene();
  if (warnings.length === 0) return null;
  const bHat = impliedBHat(method.tableau);
  return (
    <div className="properties-warnings">
      {warnings.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
      {bHat && (
        <Button
          small
          onClick={() =>
            change(setBenchMethod({ tableau: writeTableau({ ...method.tableau, bHat }), name: method.name }))
          }
        >
          Read the second row as error weights
        </Button>
      )}
    </div>
  );
}
