import type { Mark } from '../../core/stepping/trace.ts';
import { Labels, type Label } from '../../plot/labels.tsx';
import { isInside, pulledIn, useFrame, type Frame, type Point } from '../../plot/frame.ts';
import { Markers } from '../../plot/markers.tsx';
import type { RunView } from '../../state/runs.ts';
import { BAD, runColour } from '../../ui/colours.ts';

/** More marks than this could not be told apart, and are drawn at a stride. */
const MOST_MARKS = 2000;

/** The marks of a run, and its end if it failed there. */
export function marksOf({ trace, summary }: RunView): Mark[] {
  const stride = Math.ceil(trace.marks.length / MOST_MARKS);
  const marks = trace.marks.filter((_, i) => i % stride === 0);
  if (summary.status !== 'failed') return marks;
  return [
    { kind: 'failure', row: trace.rowOfNode(trace.nodes - 1), t: summary.t, label: 'stopped here' },
    ...marks,
  ];
}

/** Where a plot puts a mark. */
export type Placing = (mark: Mark) => Point;

/** A failure is shown even if the run had left the picture by then: at the edge that it left through. */
function pointOf(frame: Frame, mark: Mark, place: Placing): Point {
  const at = place(mark);
  return mark.kind === 'failure' && isInside(frame, [frame.x(at[0]), 0]) ? pulledIn(frame, at) : at;
}

export function RunMarks({ run, place }: { run: RunView; place: Placing }) {
  const frame = useFrame();
  const marks = marksOf(run);
  const points = (failure: boolean) =>
    marks.filter(({ kind }) => (kind === 'failure') === failure).map((mark) => pointOf(frame, mark, place));
  return (
    <>
      <Markers points={points(false)} colour={runColour(run.index)} shape="diamond" hollow size={0.36} />
      <Markers points={points(true)} colour={BAD} shape="cross" size={0.4} />
    </>
  );
}

/** A label for the first mark of each kind. */
function markLabels(frame: Frame, run: RunView, place: Placing): Label[] {
  const firsts = new Map(
    marksOf(run)
      .toReversed()
      .map((mark) => [mark.kind, mark]),
  );
  return Array.from(firsts.values(), (mark) => ({
    at: pointOf(frame, mark, place),
    text: mark.kind === 'failure' ? mark.label : mark.kind,
    colour: mark.kind === 'failure' ? BAD : runColour(run.index),
    optional: mark.kind !== 'failure',
  }));
}

/** The labels of the runs' marks, and any `others` that the plot has. */
export function MarkLabels({
  runs,
  placeOn,
  others = [],
}: {
  runs: RunView[];
  placeOn: (run: RunView) => Placing;
  others?: Label[];
}) {
  const frame = useFrame();
  return <Labels labels={[...runs.flatMap((run) => markLabels(frame, run, placeOn(run))), ...others]} />;
}
