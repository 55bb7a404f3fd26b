import { Children, cloneElement, isValidElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { runToEnd } from '../core/schemes/run.ts';
import { againstTime, phasePlane } from '../panel-kit/projection.ts';
import { Explanation } from '../panels/stages/explanation/explanation.tsx';
import { Loupe } from '../panel-kit/step-picture/loupe.tsx';
import { questionsOf } from '../panels/stages/practice/questions.ts';
import { StepPlot } from '../panels/stages/picture/step-plot.tsx';
import { Arrow } from '../plot/marks/arrow.tsx';
import { Curve } from '../plot/marks/curve.tsx';
import { Labels } from '../plot/marks/labels.tsx';
import { Markers } from '../plot/marks/markers.tsx';
import { SlopeField } from '../plot/marks/slope-field.tsx';
import { Plot } from '../plot/plot.tsx';
import { toPixels, useViewport, ViewportContext } from '../plot/viewport.ts';
import { resolveRun } from '../scene/resolve.ts';
import { framesOf } from '../state/runs/frames.ts';
import { HeaderTex } from '../ui/maths/header-tex.tsx';
import { Prose, Tex } from '../ui/maths/tex.tsx';
import { tint } from '../ui/maths/typeset.ts';
import { stageColour } from '../ui/theme/colours.ts';

// The stage view as text. It pins what is drawn where, and what is said: how a mark or a formula looks is left out.

const [WIDTH, HEIGHT, EM] = [600, 400, 16];
/** Of a longer curve, only the ends and the middle are kept. */
const MOST_POINTS = 5;

const scale = ([from, to], start: number, end: number) =>
  Object.assign((value) => start + ((end - start) * (value - from)) / (to - from), {
    invert: (pixel) => from + ((to - from) * (pixel - start)) / (end - start),
    domain: () => [from, to],
  });

/** Whole pixels. The nudge keeps a point that lies halfway from falling either way. */
function usePixels(points): number[][] {
  const viewport = useViewport();
  return points.map((point) => toPixels(viewport, point).map((pixel) => Math.round(pixel + 1e-6)));
}

function PlainPlot({ x, y, children }) {
  const axes = { x: scale(x.domain, 0, WIDTH), y: scale(y.domain, HEIGHT, 0) };
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`}>
      <desc>{`${x.label} ${x.domain.join(' to ')}, ${y.label} ${y.domain.join(' to ')}`}</desc>
      <ViewportContext value={{ ...axes, width: WIDTH, height: HEIGHT, em: EM }}>{children}</ViewportContext>
    </svg>
  );
}

function PlainCurve({ points, colour, dash, width, head }) {
  const kept = points.length > MOST_POINTS ? [0, points.length >> 1, -1].map((i) => points.at(i)) : points;
  const style = { stroke: colour, strokeWidth: width, className: dash, markerEnd: head };
  return <polyline points={usePixels(kept).join(' ')} {...style} />;
}

const PlainMarkers = ({ points, shape = 'circle', colour, hollow }) =>
  usePixels(points).map(([x, y], i) => (
    <use key={i} href={`#${shape}`} x={x} y={y} {...{ [hollow ? 'stroke' : 'fill']: colour }} />
  ));

const PlainLabels = ({ labels }) =>
  usePixels(labels.map(({ at }) => at)).map(([x, y], i) => (
    <text key={i} x={x} y={y} fill={labels[i].colour}>
      {labels[i].tex ?? labels[i].text}
    </text>
  ));

const PlainLoupe = ({ items, tolerance }) => (
  <desc>{`loupe: ${items.map(({ tex }) => tex).join(', ')}${tolerance ? `, within ${tolerance}` : ''}`}</desc>
);

const STAND_INS = new Map([
  [Plot, PlainPlot],
  [Curve, PlainCurve],
  [Arrow, ({ from, to, ...stroke }) => PlainCurve({ ...stroke, points: [from, to], head: 'arrow' })],
  [Markers, PlainMarkers],
  [Labels, PlainLabels],
  [Loupe, PlainLoupe],
  [SlopeField, () => null],
  ...[Tex, HeaderTex, Prose].map((type) => [type, ({ children }) => children]),
]);

/** Renders its children with the stand-ins, and without styles. */
function Plain({ children }) {
  return Children.map(children, (node) => {
    if (!isValidElement(node)) return node;
    const type = STAND_INS.get(node.type) ?? node.type;
    if (typeof type === 'function') return <Plain>{type(node.props)}</Plain>;
    const inner = node.props.children;
    return cloneElement(node, node.props.style && { style: undefined }, inner && <Plain>{inner}</Plain>);
  });
}

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&#x27;': "'", '&quot;': '"' };

const markupOf = (element) => renderToStaticMarkup(<Plain>{element}</Plain>);

/** Six digits hold on any machine, and what lies below 1e-12 is rounding. A stage's colour is given by its index. */
function steady(text: string): string {
  const tinted = Array.from({ length: 8 }, (_, i) => tint(stageColour(i), '').slice(0, -2));
  return tinted
    .reduce((all, start, i) => all.replaceAll(start, `\\c${i}`), text)
    .replace(/var\(--([\w-]+)\)/g, '$1')
    .replace(/&[#\w]+;/g, (entity) => ENTITIES[entity])
    .replace(/([\d.]+×)?10⁻¹[³⁴⁵⁶⁷⁸⁹]|([\d.]+\\times ?)?10\^\{-1[3-9]\}/g, '0')
    .replace(/\d+\.\d{7,}/g, (number) => `${Number(Number(number).toPrecision(6))}`);
}

/** The moment of each frame of an attempt. */
export function momentsOf(equations: string, options, row: number) {
  const setup = resolveRun(equations, options);
  const run = { ...setup, ...runToEnd(setup), index: 0 };
  const detail = run.plan.replay(run.trace, row);
  const frames = framesOf(detail);
  const step = run.trace.nodeBefore(row) + 1;
  return frames.map((frame, frameIndex) => ({ run, row, step, detail, frames, frame, frameIndex }));
}

/** A frame's SVG, an element to a line. A system is shown in its phase plane. */
export function pictureText(moment, withheld?): string {
  const { problem } = moment.run;
  const props =
    problem.states.length > 1
      ? { view: phasePlane(problem, 0, 1, moment.detail.t) }
      : { view: againstTime(problem, 0), component: 0 };
  const markup = markupOf(<StepPlot {...props} moment={moment} withheld={withheld} />);
  return steady(markup.replace(/><\/(polyline|use)>/g, '/>').replaceAll('><', '>\n<'));
}

/** A frame's title, sentence, formulae and bars. Of the table, the lit rows, or with `wholeTable` all of them. */
export function wordsText(moment, wholeTable = false): string {
  return steady(
    markupOf(<Explanation moment={moment} component={0} />)
      .replace(/<tr[^>]*aria-current="false".*?<\/tr>/g, (row) => (wholeTable ? row : ''))
      .replace(/<(thead|caption)>.*?<\/\1>/g, (head) => (wholeTable ? `${head}\n` : ''))
      .replace(/<tr[^>]*aria-current="true"[^>]*>/g, 'lit: ')
      .replace(/<\/(h3|td|th)>/g, ' | ')
      .replace(/<span>([^<]*) = \{\}<\/span>/g, '\n$1 = ')
      .replace(/<\/(header|p|tr|div)>/g, '\n')
      .replace(/<[^>]*>/g, '')
      .replace(/[ |]*\n+/g, '\n')
      .trim(),
  );
}

/** What Practise asks at a frame. */
export const questionsText = (moment): string[] =>
  questionsOf(moment, 0).map(({ prompt, formulae, given }) =>
    steady(`? ${[prompt, ...formulae.map(({ left, right }) => `${left} = ${right}`), ...given].join(' | ')}`),
  );
