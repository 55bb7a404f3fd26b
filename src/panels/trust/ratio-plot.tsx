import { useMemo } from 'react';
import { TRUSTED, within } from '../../core/schemes/three-grids/regions.ts';
import { fit, type Interval } from '../../plot/axes/axis.ts';
import { Rule, SeriesCurve } from '../../plot/marks/curve.tsx';
import type { XY } from '../../plot/viewport.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { Markers } from '../../plot/marks/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { indexAt, seriesOf } from '../../plot/marks/series.ts';
import { showAttempt } from '../../state/runs/cursor.ts';
import { BAD, GOOD, INK, MUTED, runColour } from '../../ui/theme/colours.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { useHoverInTime, timeAxis, TimeCursor } from '../../panel-kit/time-cursor.tsx';
import { Area } from './area.tsx';
import type { Census } from './census.ts';
import { R_EST, R_TRUE, Readout } from './readout.tsx';

/** Both ratios have poles where an error crosses zero, so this share of them may leave the axis at each end. */
const OUTLIERS = 0.02;
const TRUE_STROKE = { colour: INK, width: 4, opacity: 0.3 };
const ALARM = { colour: BAD, shape: 'cross' } as const;

function domainOf(ratios: number[]): Interval {
  const sorted = Float64Array.from(ratios.filter(Number.isFinite)).sort();
  const cut = Math.floor(OUTLIERS * sorted.length);
  return fit([...TRUSTED, sorted[cut], sorted[sorted.length - 1 - cut]], 0.12);
}

/** The two ratios of one component against time, over the band in which r_est is trusted. */
export function RatioPlot({ census, component }: { census: Census; component: number }) {
  const { run } = census;
  const { points, rEst, rTrue, domain, alarms } = useMemo(() => {
    const own = census.points.filter((point) => point.component === component);
    const times = own.map(({ t }) => t);
    const estimated = own.map((point) => point.rEst);
    const measured = own.map((point) => (point.measurable ? point.rTrue : NaN));
    return {
      points: own,
      rEst: seriesOf(times, estimated),
      rTrue: seriesOf(times, measured),
      domain: domainOf([...estimated, ...measured]),
      alarms: own.filter((point) => !within(point.rEst, TRUSTED)).map((point): XY => [point.t, point.rEst]),
    };
  }, [census, component]);
  const stroke = { colour: runColour(run.index), width: 1.5 };
  const pointAt = (t: number) => points[Math.min(indexAt(rEst, t), points.length - 1)];

  return (
    <Plot
      name="zoomTime"
      x={timeAxis(run.problem)}
      y={{ domain, label: 'r' }}
      subject={`${run.index} ${component}`}
      summary={`The ratios against time. The estimate is not trusted at ${alarms.length} of ${points.length} nodes.`}
      legend={
        <>
          <Key stroke={stroke}>
            <Tex>{R_EST}</Tex>
          </Key>
          {census.judged.length > 0 && (
            <Key stroke={TRUE_STROKE}>
              <Tex>{R_TRUE}</Tex>
            </Key>
          )}
          <Key stroke={{ colour: GOOD, width: 9, opacity: 0.2 }}>trusted</Key>
          {alarms.length > 0 && <Key marker={ALARM}>alarm</Key>}
        </>
      }
      readout={([t]) => <Readout run={run} point={pointAt(t)} />}
      onHover={useHoverInTime()}
      onPick={([t]) => showAttempt(run, pointAt(t).row)}
    >
      <Area y={TRUSTED} colour={GOOD} />
      <TimeCursor />
      <Rule y={1} colour={MUTED} dash="dotted" />
      <SeriesCurve series={rTrue} {...TRUE_STROKE} />
      <SeriesCurve series={rEst} {...stroke} />
      <Markers points={alarms} size={0.15} {...ALARM} />
    </Plot>
  );
}
