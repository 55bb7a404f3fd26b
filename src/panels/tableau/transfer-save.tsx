import { useState } from 'react';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import { writeTableau } from '../../core/methods/runge-kutta/formats/write-tableau.ts';
import {
  deleteMethod,
  freeName,
  restoreMethod,
  saveMethod,
  useRemovedMethods,
  useSavedMethods,
} from '../../state/scene/saved-methods.ts';
import { useLiveScene } from '../../state/scene/scene-store.ts';
import { setBenchMethod, useWorkbench } from '../../state/scene/workbench.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Dialog } from '../../ui/overlays/dialog.tsx';

const MAX_NAME_LENGTH = 80;

export function SaveDialog({ method, onClose }: { method: RungeKutta; onClose: () => void }) {
  const { change } = useLiveScene();
  const ref = useWorkbench((bench) => bench.ref);
  const saved = useSavedMethods();
  const removed = useRemovedMethods();
  const tableau = typeof ref === 'string' ? writeTableau(method.tableau) : ref.tableau;
  const [typed, setTyped] = useState(() =>
    freeName({ name: method.name.slice(0, MAX_NAME_LENGTH).trim(), tableau }),
  );
  const [failure, setFailure] = useState<string>();
  const name = typed.trim();
  const isTaken = saved.some((other) => other.name === name && other.tableau !== tableau);

  function save(): void {
    const own = { name, tableau };
    const reason = saveMethod(own);
    if (reason) return setFailure(reason);
    // A catalogue method stays in the run, with its source and its short link.
    if (typeof ref !== 'string') change(setBenchMethod(own));
    onClose();
  }

  return (
    <Dialog title="Save this method" onClose={onClose}>
      <form
        className="transfer-body"
        onSubmit={(event) => {
          event.preventDefault();
          save();
        }}
      >
        <p className="muted">It is kept in this browser, and comes first in the list of methods.</p>
        <div className="transfer-row">
          <input
            data-first
            className="input"
            aria-label="Name"
            maxLength={MAX_NAME_LENGTH}
            value={typed}
            onFocus={({ target }) => target.select()}
            onChange={({ target }) => setTyped(target.value)}
          />
          <Button type="submit" look="primary" disabled={name === ''}>
            {isTaken ? 'Replace' : 'Save'}
          </Button>
        </div>
        {isTaken && (
          <p className="message" role="status">
            A different method is saved as “{name}”. Replace it, or choose another name.
          </p>
        )}
        {failure && (
          <p className="message error" role="alert">
            {failure}
          </p>
        )}
        {saved.length + removed.length > 0 && <h3 className="eyebrow">Your methods</h3>}
        {saved.map((other) => (
          <div key={other.name} className="transfer-row">
            <p>{other.name}</p>
            <Button small label={`Delete ${other.name}`} onClick={() => setFailure(deleteMethod(other.name))}>
              Delete
            </Button>
          </div>
        ))}
        {removed.map((other, i) => (
          <div key={removed.length - i} className="transfer-row">
            <p className="muted">
              <s>{other.name}</s>
            </p>
            <Button small label={`Bring back ${other.name}`} onClick={() => setFailure(restoreMethod(other))}>
              Bring back
            </Button>
          </div>
        ))}
      </form>
    </Dialog>
  );
}
