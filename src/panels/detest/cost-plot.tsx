import { formatCount, formatNumber, plural } from '../../core/base/format.ts';
import { expectedAccuracy, geometricMean } from '../../core/studies/detest/statistics.ts';
import { fitLog } from '../../plot/axes/axis.ts';
import { Curve } from '../../plot/marks/curve.tsx';
import type { Viewport, XY } from '../../plot/viewport.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { TOLERANCES } from '../../jobs/detest.ts';
import { runColour } from '../../ui/theme/colours.ts';
import { runMarker } from '../../panel-kit/run-labels.tsx';
import { nearest } from '../../panel-kit/nearest.ts';
import { summaryAt, type Entrant } from './use-entrants.ts';

export type Abscissa = 'accuracy' | 'tolerance';

const LABELS = { accuracy: '\\text{expected accuracy}', tolerance: '\\text{tolerance}' };
/** The spans of the axes, in decades, at the least. */
const DECADES = { x: 2, y: 0.5 };

function pointsOf(entrant: Entrant, against: Abscissa) {
  const fits = entrant.results.flatMap(({ fit }) => fit ?? []);
  return TOLERANCES.flatMap((tolerance, level) => {
    const summary = summaryAt(entrant.results, level);
    const accuracy = geometricMean(fits.map((fit) => expectedAccuracy(fit, tolerance)));
    const x = against === 'tolerance' ? tolerance : accuracy;
    if (!summary?.totals || Number.isNaN(x)) return [];
    const unfitted = against === 'accuracy' ? entrant.results.length - fits.length : 0;
    const at: XY = [x, summary.totals.calls];
    return { entrant, tolerance, at, lacks: Math.max(summary.gaps.length, unfitted) };
  });
}

type Plotted = ReturnType<typeof pointsOf>[number];

const describe = ({ entrant, tolerance, at, lacks }: Plotted) =>
  `${entrant.name}: ${formatCount(at[1])} calls at tolerance ${formatNumber(tolerance)}${lacks > 0 ? `, lacking ${plural(lacks, 'problem')}` : ''}`;

/** The calls on all the chosen problems together. A total that lacks a problem is hollow, and off the line. */
export function CostPlot({ entrants, against }: { entrants: Entrant[]; against: Abscissa }) {
  const lines = entrants.map((entrant) => pointsOf(entrant, against));
  const all = lines.flat();
  const along = (axis: 0 | 1) => all.map(({ at }) => at[axis]);

  function readout(pointer: XY, viewport: Viewport) {
    const point = nearest(all, pointer, viewport);
    return point && <Key marker={runMarker(point.entrant)}>{describe(point)}</Key>;
  }

  return (
    <Plot
      x={{ domain: fitLog(along(0), DECADES.x), log: true, label: LABELS[against] }}
      y={{ domain: fitLog(along(1), DECADES.y), log: true, label: '\\text{calls of }f' }}
      subject={against}
      summary={`Calls of f against ${against}. ${lines.flatMap((line) => line.slice(-1).map(describe)).join('. ')}`}
      readout={readout}
    >
      {entrants.map(({ index }, i) => {
        const whole = lines[i].filter(({ lacks }) => lacks === 0).map(({ at }) => at);
        const lacking = lines[i].filter(({ lacks }) => lacks > 0).map(({ at }) => at);
        return (
          <g key={index}>
            <Curve points={whole} colour={runColour(index)} />
            <Markers points={whole} {...runMarker({ index })} size={0.28} />
            <Markers points={lacking} {...runMarker({ index })} hollow />
          </g>
        );
      })}
    </Plot>
  );
}
