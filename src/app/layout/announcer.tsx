import { useEffect, useState } from 'react';
import type { Line } from '../../core/stepping/step-detail.ts';
import { storyOf } from '../../panels/stages/explanation/story.ts';
import { momentOnShow, isReplayed, usePosition, type Moment } from '../../state/runs/cursor.ts';
import { frameTitle } from '../../state/runs/frames.ts';
import { usePlayback } from '../../state/clock/playback.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { spokenProse, spokenTex } from '../../ui/maths/spoken.ts';
import { currentScene } from '../page-scene.ts';

/** The cursor must rest this long, so that a held key or a scrub is announced only where it ends. */
const REST_MS = 250;

/** Each quantity with its final value. A line with no left side carries on the one before. */
function resultsOf(lines: Line[]): string[] {
  const results: [name: string, value: string][] = [];
  for (const { left, right } of lines) {
    const name = left ?? results.pop()?.[0] ?? '';
    results.push([name, right]);
  }
  return results.map(([name, value]) => `${spokenTex(name)} = ${spokenTex(value).split('= ').at(-1)}.`);
}

function announcementOf(moment: Moment): string {
  const { panels, settings } = currentScene();
  const { practice, component } = settings.stages ?? {};
  // In practice the stage view reads out its own question, and the rest would give the answer away.
  if (practice === true && panels.includes('stages')) return `Step ${moment.step}.`;
  const shown = typeof component === 'number' && component in moment.run.problem.states ? component : 0;
  const { sentence, lines } = storyOf(moment, shown);
  const title = `Step ${moment.step}: ${frameTitle(moment.frame, moment.detail)}.`;
  return [title, spokenProse(sentence), ...resultsOf(lines)].join(' ');
}

/** Tells a screen reader where the cursor has moved to, whichever panels are shown. Fast play passes in silence. */
export function Announcer() {
  const place = useScene(({ cursor }) => `${cursor.run} ${cursor.attempt} ${cursor.frame}`);
  const hurrying = usePlayback(({ playing, speed }) => playing && speed > 1);
  const position = usePosition();
  const waiting = position !== undefined && !isReplayed(position);
  const [said, setSaid] = useState({ place, text: '' });

  useEffect(() => {
    if (hurrying || waiting || place === said.place) return undefined;
    const timer = setTimeout(() => {
      const moment = momentOnShow();
      setSaid({ place, text: moment ? announcementOf(moment) : '' });
    }, REST_MS);
    return () => clearTimeout(timer);
  }, [place, hurrying, waiting, said.place]);

  return (
    <p className="announcer visually-hidden" aria-live="polite" aria-atomic="true">
      {said.text}
    </p>
  );
}
