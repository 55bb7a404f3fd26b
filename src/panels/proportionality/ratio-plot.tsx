import { memo } from 'react';
import { formatNumber, numberTex } from '../../core/base/format.ts';
import { readProblem } from '../../core/expression/read-problem.ts';
import type { Proportionality } from '../../core/studies/error/proportionality.ts';
import { fit } from '../../plot/axes/axis.ts';
import { Band, Rule, SeriesCurve, type Stroke } from '../../plot/marks/curve.tsx';
import type { XY } from '../../plot/viewport.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { Markers, type Marker } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { extentOf, indexAt, seriesOf } from '../../plot/marks/series.ts';
import type { Question } from '../../jobs/proportionality.ts';
import { INK, MUTED, runColour } from '../../ui/theme/colours.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { useHoverInTime, timeAxis, TimeCursor } from '../../panel-kit/time-cursor.tsx';

const SIGN_CHANGE: Marker = { colour: MUTED, shape: 'triangle', hollow: true };
/** More marks than this would hide the curves. */
const MOST_MARKED = 40;

/** The tighter the tolerance, the finer and darker its line, so that curves which coincide all stay in view. */
const strokesIn = (colour: string): Stroke[] => [
  { colour, width: 3.4, opacity: 0.35 },
  { colour, width: 1.8 },
  { colour: `color-mix(in srgb, ${colour} 15%, ${INK})`, width: 1 },
];

interface RatioPlotProps {
  /** The run's place in the scene. */
  index: number;
  question: Question & { equations: string };
  study: Proportionality;
}

export const RatioPlot = memo(function RatioPlot({ index, question, study }: RatioPlotProps) {
  const problem = readProblem(question.equations);
  const { where, quantity, component, range } = question;
  const strokes = strokesIn(runColour(index));
  const lines = study.curves.map(({ tolerance, drawn }, i) => ({
    name: formatNumber(tolerance, 2),
    stroke: strokes[i],
    series: seriesOf(
      drawn.map(({ t }) => t),
      drawn.map(({ value }) => value),
    ),
  }));
  const domain = fit([0, ...lines.flatMap(({ series }) => extentOf(series))]);
  const unjudged = [
    [Math.min(problem.t0, problem.tEnd), range[0]],
    [range[1], Math.max(problem.t0, problem.tEnd)],
  ].filter(([from, to]) => from < to);
  const of = problem.states.length > 1 ? `\\text{ in }${problem.states.at(component)?.tex ?? ''}` : '';
  const changes = study.signChanges.length;

  const readout = ([t]: XY) =>
    lines.map(({ name, stroke, series }) => {
      const ratio = series.y(Math.min(indexAt(series, t), series.length - 1));
      return (
        <Key key={name} stroke={stroke}>
          {name}: {Number.isNaN(ratio) ? 'not known' : <Tex>{numberTex(ratio, 3)}</Tex>}
        </Key>
      );
    });

  return (
    <>
      <Plot
        x={{ ...timeAxis(problem), ...(where === 'output' && { label: `{${problem.time.tex}}^*` }) }}
        y={{ domain, label: `\\text{${quantity === 'solution' ? '' : 'slope '}error}/\\text{tol}${of}` }}
        name={`zoom${index}`}
        subject={`${where} ${quantity} ${component}`}
        summary={`Signed error over tolerance against time. ${lines
          .map(
            ({ name, series }) =>
              `At ${name}: from ${extentOf(series)
                .map((end) => formatNumber(end, 3))
                .join(' to ')}.`,
          )
          .join(' ')}`}
        readout={readout}
        onHover={useHoverInTime()}
      >
        {unjudged.map(([from, to]) => (
          <Band key={from} from={from} to={to} colour={MUTED} />
        ))}
        <TimeCursor />
        <Rule y={0} colour={MUTED} />
        {lines.map(({ name, series, stroke }) => (
          <SeriesCurve key={name} series={series} {...stroke} />
        ))}
        {changes <= MOST_MARKED && <Markers points={study.signChanges.map((t) => [t, 0])} {...SIGN_CHANGE} />}
      </Plot>
      <div className="legend">
        {lines.map(({ name, stroke }, i) => (
          <Key key={name} stroke={stroke}>
            {i === 0 && 'tol '}
            {name}
          </Key>
        ))}
        {changes > MOST_MARKED ? (
          <Key>estimate changes sign {changes} times</Key>
        ) : (
          changes > 0 && <Key marker={SIGN_CHANGE}>estimate changes sign</Key>
        )}
        {unjudged.length > 0 && <span className="unjudged">not judged</span>}
      </div>
    </>
  );
});
