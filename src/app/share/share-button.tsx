import { useState } from 'react';
import { pause } from '../../state/clock/playback.ts';
import { Button } from '../../ui/controls/button.tsx';
import { findPanel } from '../../panels/index.ts';
import { usePosition } from '../../state/runs/cursor.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { Dialog } from '../../ui/overlays/dialog.tsx';
import { firstChoices, slideOf, type SlideChoices } from './slide.ts';
import { Outputs } from './outputs.tsx';
import { Preview } from './preview.tsx';
import { asFullApp } from './public-link.ts';
import { SlideForm } from './slide-form.tsx';
import './share.css';

interface ShareDialogProps {
  /** What the lecturer has changed so far. */
  chosen: Partial<SlideChoices>;
  onChoose: (patch: Partial<SlideChoices>) => void;
  onClose: () => void;
}

function ShareDialog({ chosen, onChoose, onClose }: ShareDialogProps) {
  const scene = useScene((whole) => whole);
  const position = usePosition();
  const choices = { ...firstChoices(scene), ...chosen };
  const stepping = choices.panels.some((id) => findPanel(id)?.followsCursor);
  const slide = slideOf(scene, choices, stepping ? position : undefined);
  return (
    <Dialog title="Share and embed" className="share" onClose={onClose}>
      <div className="share-body">
        <Preview scene={slide} />
        <SlideForm choices={choices} stepping={stepping} onChange={onChoose} />
        <Outputs slide={slide} app={asFullApp(scene)} />
      </div>
    </Dialog>
  );
}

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
