import type { Scene } from '../../scene/schema.ts';
import { framesInAttempt, type Position } from '../../state/runs/cursor.ts';

type Display = Scene['display'];

/** What the lecturer chooses for a slide. The app behind the dialog stays as it is. */
export interface SlideChoices extends Pick<Display, 'controls' | 'theme' | 'textSize'> {
  panels: string[];
  /** Where the clicker starts. "saved" keeps the range that the scene came with. */
  start: 'saved' | 'here' | 'step' | 'run';
  /** How many steps it goes through, counting the one that it starts in. */
  steps: number;
}

/** More panels than this cannot be read from the back of a hall, so a slide starts with the first two. */
const MOST_PANELS_KEPT = 3;

export function firstChoices({ panels, display }: Scene): SlideChoices {
  const { controls, theme, textSize, range, enlarged } = display;
  const few = panels.length > MOST_PANELS_KEPT ? panels.slice(0, 2) : panels;
  const start = range ? 'saved' : 'step';
  return { controls, theme, textSize, start, steps: 1, panels: enlarged ? [enlarged] : few };
}

function rangeOf({ run, row, step, frameIndex }: Position, { start, steps }: SlideChoices): Display['range'] {
  const from = { attempt: start === 'run' ? 1 : row, frame: start === 'here' ? frameIndex : 0 };
  if (steps === 0) return { from, to: from };
  const { trace } = run;
  const lastStep = (start === 'run' ? 1 : step) + steps - 1;
  const attempt = lastStep < trace.nodes ? trace.rowOfNode(lastStep) : trace.rows - 1;
  return { from, to: { attempt, frame: framesInAttempt(run, attempt) - 1 } };
}

/** The scene as an embed. Without a `position` there is nothing to step through. */
export function slideOf(scene: Scene, choices: SlideChoices, position: Position | undefined): Scene {
  const { panels, controls, theme, textSize, start } = choices;
  const range = start === 'saved' ? scene.display.range : position && rangeOf(position, choices);
  return {
    ...scene,
    panels,
    cursor: { ...scene.cursor, ...range?.from },
    display: { embed: true, present: false, controls, theme, textSize, range },
  };
}
