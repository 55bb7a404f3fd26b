import type { Moment } from '../../../state/runs/cursor.ts';
import { stageColour } from '../../../ui/theme/colours.ts';
import { runMarker } from '../../../panel-kit/run-labels.tsx';
import { TRUE_RESULT } from '../../../panel-kit/step-picture/results.ts';
import type { Drawing } from '../picture/drawing.ts';
import type { Withheld } from './question.ts';

/** A frame's drawing without whatever would give the answer away. */
export function holdBack(drawing: Drawing, { run, detail, frame }: Moment, withheld: Withheld): Drawing {
  const { marks, current = 0, route, ends, chords } = drawing;
  if (withheld.part === 'slope') {
    const { stage, tex, solved } = withheld;
    const { t, Y } = detail.passes[frame.pass].stages[stage];
    return {
      ...drawing,
      marks: marks.slice(0, stage),
      current: undefined,
      // The route to a solved stage runs along the very slope that is asked for.
      route: solved ? undefined : route,
      ends: [...ends, { t, y: Y, tex, marker: { colour: stageColour(stage), hollow: true } }],
    };
  }
  if (withheld.part === 'value')
    return { ...drawing, marks: marks.slice(0, current), current: undefined, route: undefined };
  if (withheld.part === 'result')
    return {
      ...drawing,
      settled: false,
      route: undefined,
      ends: ends.slice(0, -1),
      chords: chords.slice(0, -1),
    };
  const [own, ...rivals] = ends.filter(({ marker }) => marker !== TRUE_RESULT);
  return { ...drawing, ends: [{ ...own, marker: runMarker(run) }, ...rivals] };
}
