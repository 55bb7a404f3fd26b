import { useRef, useState } from 'react';
import { isTooLong } from '../../core/base/limits.ts';
import { TABLEAU_TOO_LONG } from '../../core/methods/runge-kutta/formats/read-tableau.ts';
import { openFile } from '../../state/scene/open-file.ts';
import { storePerScene, useLiveScene, type LiveScene } from '../../state/scene/scene-store.ts';
import { setBenchMethod, useWorkbench } from '../../state/scene/workbench.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Dialog } from '../../ui/overlays/dialog.tsx';
import { FileChooser } from '../../ui/controls/file-chooser.tsx';
import { CopyDialog } from './transfer-copy.tsx';
import { SaveDialog } from './transfer-save.tsx';
import './transfer.css';

const [refusalOf, useRefusal] = storePerScene<{ reason?: string }>({});
const refuse = (live: LiveScene, reason: string | undefined) => refusalOf(live).setState({ reason });

/** The text goes into the scene as it is, readable or not, so that an error can point at its place. */
export function openTableauText(live: LiveScene, text: string): void {
  if (isTooLong(text)) refuse(live, TABLEAU_TOO_LONG);
  else live.change(setBenchMethod({ tableau: text }));
}

/** Open, copy and save: the ways in and out for the method on the workbench. */
export function TableauTransfer() {
  const live = useLiveScene();
  const { good, error } = useWorkbench();
  const { reason } = useRefusal();
  const [dialog, setDialog] = useState<'copy' | 'save'>();
  const chooser = useRef<HTMLInputElement>(null);
  const method = error ? undefined : good?.method;
  const close = () => setDialog(undefined);

  return (
    <div className="transfer" role="group" aria-label="Open, copy or save the tableau">
      <Button small look="quiet" title="Open a tableau from a file" onClick={() => chooser.current?.click()}>
        Open
      </Button>
      <Button small look="quiet" disabled={!method} onClick={() => setDialog('copy')}>
        Copy as
      </Button>
      <Button small look="quiet" disabled={!method} onClick={() => setDialog('save')}>
        Save
      </Button>
      <FileChooser
        ref={chooser}
        onChoose={(file) => openFile(file, { expected: 'tableau', refuse: (why) => refuse(live, why), live })}
      />
      {method && dialog === 'copy' && <CopyDialog method={method} onClose={close} />}
      {method && dialog === 'save' && <SaveDialog method={method} onClose={close} />}
      {reason && (
        <Dialog title="Nothing was opened" onClose={() => refuse(live, undefined)}>
          <p className="transfer-body" role="alert">
            {reason}
          </p>
        </Dialog>
      )}
    </div>
  );
}
