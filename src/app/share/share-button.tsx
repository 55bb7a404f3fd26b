import { useState } from 'react';
import { pause } from '../../state/clock/playback.ts';
import { Button } from '../../ui/controls/button.tsx';
import { ShareDialog } from './share-dialog.tsx';
import type { SlideChoices } from './slide.ts';

export function ShareButton() {
  const [open, setOpen] = useState(false);
  const [chosen, setChosen] = useState<Partial<SlideChoices>>({});

  function show(): void {
    pause();
    // The slides of one talk share a look, but each has its own panels and its own stretch of the run.
    setChosen(({ panels: _panels, start: _start, ...look }) => look);
    setOpen(true);
  }

  return (
    <>
      <Button icon="link" look="primary" onClick={show}>
        <span>Share and embed</span>
      </Button>
      {open && (
        <ShareDialog
          chosen={chosen}
          onChoose={(patch) => setChosen({ ...chosen, ...patch })}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
