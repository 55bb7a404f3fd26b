import { formatCount } from '../../core/base/format.ts';
import { findPanel } from '../../panels/index.ts';
import { setCursor } from '../../scene/edits.ts';
import {
  moveByAttempt,
  moveByFrame,
  rewind,
  isReplayed,
  useMoment,
  usePosition,
  type Moment,
  type Position,
} from '../../state/runs/cursor.ts';
import { useOffered } from '../../state/scene/display.ts';
import { frameTitle } from '../../state/runs/frames.ts';
import { cycleSpeed, pause, togglePlay, usePlayback } from '../../state/clock/playback.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { Button } from '../../ui/controls/button.tsx';
import { runStyle } from '../../ui/theme/colours.ts';
import { Range } from '../../ui/controls/slider.tsx';
import { look } from '../page-scene.ts';

/** While the stage view asks for the verdict, this must not give it away. */
function titleOf({ frame, detail }: Moment, practising: boolean): string {
  return practising && frame.kind === 'verdict' ? 'Verdict' : frameTitle(frame, detail);
}

function positionText({ run, step }: Position, title: string): string {
  const steps = Math.max(step, run.trace.nodes - 1);
  return `step ${formatCount(step)} of ${formatCount(steps)} · ${title.replace(/^(?!Newton)./, (first) => first.toLowerCase())}`;
}

/** Any move by hand ends playing. */
const byHand = (move: () => unknown) => () => {
  pause();
  move();
};

function Buttons() {
  const { playing, speed } = usePlayback();
  return (
    <div className="transport-buttons">
      <Button icon="start" label="Back to the start" aria-keyshortcuts="Home" onClick={byHand(rewind)} />
      <Button
        icon="farBack"
        label="Previous step"
        aria-keyshortcuts="Shift+ArrowLeft"
        onClick={byHand(() => moveByAttempt(-1))}
      >
        <span>Step</span>
      </Button>
      <Button
        icon="back"
        label="Previous stage"
        aria-keyshortcuts="ArrowLeft"
        onClick={byHand(() => moveByFrame(-1))}
      >
        <span>Stage</span>
      </Button>
      <Button
        className="play"
        icon={playing ? 'pause' : 'play'}
        look="primary"
        label={playing ? 'Pause' : 'Play'}
        onClick={togglePlay}
      >
        <span>{playing ? 'Pause' : 'Play'}</span>
      </Button>
      <Button
        className="onward"
        icon="forward"
        label="Next stage"
        aria-keyshortcuts="ArrowRight"
        onClick={byHand(() => moveByFrame(1))}
      >
        <span>Stage</span>
      </Button>
      <Button
        className="onward"
        icon="farForward"
        label="Next step"
        aria-keyshortcuts="Shift+ArrowRight"
        onClick={byHand(() => moveByAttempt(1))}
      >
        <span>Step</span>
      </Button>
      <Button className="speed" look="quiet" label={`Speed of playing: ${speed}×`} onClick={cycleSpeed}>
        {speed}×
      </Button>
    </div>
  );
}

/** Moves the cursor through the run: by buttons, by scrubbing, or by itself. */
export function Transport() {
  const position = usePosition();
  const moment = useMoment();
  const offered = useOffered('transport');
  const needed = useScene((scene) => scene.panels.some((id) => findPanel(id)?.followsCursor));
  const practising = useScene((scene) => scene.settings.stages?.practice === true);
  if (!offered || !needed) return null;
  // While a replay is on its way, the frames of the last stand in for its own.
  const perAttempt = moment?.frames.length ?? 1;
  const last = position ? (position.run.trace.rows - 1) * perAttempt - 1 : 0;
  const now = position ? (position.row - 1) * perAttempt + Math.min(position.frameIndex, perAttempt - 1) : 0;
  const text =
    position && positionText(position, moment && isReplayed(position) ? titleOf(moment, practising) : '…');

  function scrubTo(tick: number): void {
    pause();
    look(setCursor({ attempt: Math.floor(tick / perAttempt) + 1, frame: tick % perAttempt }));
  }

  return (
    <div
      className="transport"
      role="region"
      aria-label="Step through"
      style={runStyle(position?.run.index ?? 0)}
    >
      <Buttons />
      <Range
        aria-label="Position in the run"
        aria-valuetext={text}
        max={last}
        value={now}
        onChange={scrubTo}
      />
      <output aria-live="off">{text}</output>
    </div>
  );
}
