import type { Mark } from '../core/stepping/trace/trace.ts';
import { Labels, type Label } from '../plot/marks/labels.tsx';
import { isInside, pulledIn, toPixels, useViewport, type Viewport, type XY } from '../plot/viewport.ts';
import { Markers, type Marker } from '../plot/marks/markers.tsx';
import type { RunView } from '../state/runs/runs.ts';
import { BAD, runColour } from '../ui/theme/colours.ts';

/** More marks than this could not be told apart, and are drawn at a stride. */
const MOST_MARKS = 2000;

/** Marks of one kind keep this far apart, in em, so that they never merge into a band. Zooming in shows the rest. */
const LEAST_GAP = 1.3;

/** Each kind has a shape of its own. The colour is the run's, unless something went wrong. */
const LOOKS: Partial<Record<string, Partial<Marker>>> = {
  failure: { shape: 'cross', colour: BAD },
  event: { shape: 'diamond' },
  stop: { shape: 'right' },
  breakpoint: { shape: 'left' },
  stiff: { shape: 'pentagon' },
  quench: { shape: 'wedge' },
  relaxed: { shape: 'triangle' },
  reboot: { shape: 'hexagon' },
  abandoned: { shape: 'hourglass' },
  quadrature: { shape: 'square' },
  'discarded quadrature': { shape: 'struck', colour: BAD },
};

const markerOf = (kind: string, { index }: RunView): Marker => ({
  colour: runColour(index),
  hollow: true,
  ...LOOKS[kind],
});

/** The marks of a run, and its end if it failed there. */
function marksOf({ trace, summary }: RunView): Mark[] {
  const stride = Math.ceil(trace.marks.length / MOST_MARKS);
  const marks = trace.marks.filter((_, i) => i % stride === 0);
  if (summary.status !== 'failed') return marks;
  return [
    { kind: 'failure', row: trace.rowOfNode(trace.nodes - 1), t: summary.t, label: 'stopped here' },
    ...marks,
  ];
}

/** Where a plot puts a mark. */
export type Placing = (mark: Mark) => XY;

/** A failure is shown even if the run had left the picture by then: at the edge that it left through. */
function pointOf(viewport: Viewport, mark: Mark, place: Placing): XY {
  const at = place(mark);
  return mark.kind === 'failure' && isInside(viewport, [viewport.x(at[0]), 0]) ? pulledIn(viewport, at) : at;
}

/** The points in view, without those that would crowd an earlier one. */
function spacedOut(viewport: Viewport, points: XY[]): XY[] {
  const taken: XY[] = [];
  return points.filter((point) => {
    const [x, y] = toPixels(viewport, point);
    const crowds = (other: XY) => Math.hypot(other[0] - x, other[1] - y) < LEAST_GAP * viewport.em;
    if (!isInside(viewport, [x, y], viewport.em) || taken.some(crowds)) return false;
    taken.push([x, y]);
    return true;
  });
}

export function RunMarks({ run, place }: { run: RunView; place: Placing }) {
  const viewport = useViewport();
  const marks = marksOf(run);
  return Array.from(new Set(marks.map(({ kind }) => kind)), (kind) => {
    const points = marks.filter((mark) => mark.kind === kind).map((mark) => pointOf(viewport, mark, place));
    return (
      <g key={kind} data-mark={kind}>
        <Markers points={spacedOut(viewport, points)} size={0.36} {...markerOf(kind, run)} />
      </g>
    );
  });
}

/** A label for the first mark of each kind. */
function markLabels(viewport: Viewport, run: RunView, place: Placing): Label[] {
  const firsts = new Map(
    marksOf(run)
      .toReversed()
      .map((mark) => [mark.kind, mark]),
  );
  return Array.from(firsts.values(), (mark) => ({
    at: pointOf(viewport, mark, place),
    text: mark.kind === 'failure' ? mark.label : mark.kind,
    colour: markerOf(mark.kind, run).colour,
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
  const viewport = useViewport();
  return <Labels labels={[...runs.flatMap((run) => markLabels(viewport, run, placeOn(run))), ...others]} />;
}
