import { formatNumber } from '../../core/base/format.ts';
import { ERROR_ESTIMATE } from '../../core/schemes/run.ts';
import { fitSlope, isSmall, RATIO_SIZE, type Fit } from '../../core/studies/sweeps/convergence.ts';
import type { Measure } from '../../core/studies/sweeps/sweep-point.ts';
import { Curve } from '../../plot/marks/curve.tsx';
import type { XY } from '../../plot/viewport.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { stepLadder } from '../../jobs/ladders.ts';
import { useRuns, type RunView } from '../../state/runs/runs.ts';
import { MUTED, runColour } from '../../ui/theme/colours.ts';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { doubtOf, gapsOf, settingText, SweepNotes } from '../../panel-kit/sweep/sweep-notes.tsx';
import { MEASURES, SweepPlot, type Dot } from '../../panel-kit/sweep/sweep-plot.tsx';
import { useSweeps, type Sweep } from '../../panel-kit/sweep/use-sweeps.ts';
import { useSegments } from '../../panel-kit/controls.tsx';
import { memoizeWeakly } from '../../core/base/memo.ts';

const ladderOf = memoizeWeakly(stepLadder);
const GUIDE = { width: 1, dash: 'dashed' } as const;
/** A guide reaches this factor in h beyond the fitted stretch. */
const GUIDE_REACH = 1e4;

const estimates = ({ plan }: RunView) => plan.extras.some(({ name }) => name === ERROR_ESTIMATE);

interface Finding extends Sweep {
  dots: Dot[];
  fit?: Fit;
  order?: number;
  /** What the errors must be small beside. */
  size: number;
}

function findingOf(sweep: Sweep, measure: Measure): Finding {
  const { run, rungs } = sweep;
  const length = Math.abs(run.problem.tEnd - run.problem.t0);
  const dots = rungs
    .map((rung): Dot => {
      const { h, steps } = rung.input.run;
      const accuracy = rung.point?.accuracy;
      const x = accuracy?.kind === 'step' ? accuracy.h : Number(h ?? length / Number(steps));
      return { ...rung, run, x, text: `${settingText(rung.input.run)}, h = ${formatNumber(x, 3)}` };
    })
    // A delay cuts all the longest steps to one length.
    .filter(({ x }, i, all) => x !== all[i + 1]?.x);
  const accuracy = rungs.find(({ point }) => point)?.point?.accuracy;
  const order = measure !== 'ratio' && accuracy?.kind === 'step' ? accuracy.order : undefined;
  const fresh = dots.filter(({ stale }) => !stale);
  const size = measure === 'ratio' ? RATIO_SIZE : Math.max(0, ...fresh.map(({ point }) => point?.size ?? 0));
  const readings = fresh.map(({ x, reading }) => ({ h: x, reading }));
  return { ...sweep, dots, size, order, fit: fitSlope(readings, size, order) };
}

function whyNoSlope({ busy, dots, size }: Finding): string {
  if (busy) return 'slope …';
  const readings = dots.map(({ reading }) => reading);
  if (!readings.some(({ kind }) => kind === 'measured')) return 'no error to measure';
  const closesIn = readings.some((reading) => 'floor' in reading || isSmall(reading, size));
  return `not yet asymptotic: ${closesIn ? 'no steady slope' : 'errors too large'}`;
}

function verdict(finding: Finding): string {
  const { run, refusal, fit, order } = finding;
  if (refusal) return refusal;
  return [
    ...(run.plan.accuracy.kind === 'tolerance' ? ['at equal steps'] : []),
    fit ? `slope ${fit.slope.toFixed(2)}` : whyNoSlope(finding),
    ...(order === undefined ? [] : [`order ${order}`]),
  ].join(' · ');
}

/** The point at `h` of the line with the given slope through the middle of the fitted stretch. */
function onLine({ constant, slope, from, to }: Fit, order: number, h: number): XY {
  const middle = Math.sqrt(from * to);
  return [h, constant * middle ** slope * (h / middle) ** order];
}

function Guide({ run, fit, order }: Finding) {
  if (!fit) return null;
  const colour = runColour(run.index);
  const line = (slope: number, hs: number[]) => hs.map((h) => onLine(fit, slope, h));
  return (
    <>
      <Curve points={line(fit.slope, [fit.from, fit.to])} colour={colour} width={10} opacity={0.18} />
      {order !== undefined && (
        <Curve
          points={line(order, [fit.from / GUIDE_REACH, fit.to * GUIDE_REACH])}
          colour={colour}
          opacity={0.6}
          {...GUIDE}
        />
      )}
    </>
  );
}

function ConvergencePanel() {
  const runs = useRuns();
  const offered: Measure[] = runs.some(estimates) ? ['largest', 'end', 'ratio'] : ['largest', 'end'];
  const choices = offered.map((value) => ({ value, ...MEASURES[value] }));
  const [measure, measureControl] = useSegments('measure', 'Error', choices);
  const { sweeps, busy, cancelled } = useSweeps(
    measure === 'ratio' ? runs.filter(estimates) : runs,
    ladderOf,
    measure,
  );
  const findings = sweeps.map((sweep) => findingOf(sweep, measure));
  const caption =
    measure === 'ratio'
      ? 'How fast each estimate closes in on the true error, until its miss is too small to measure.'
      : 'At order $p$ the error falls like $h^p$. A slope is fitted only where errors are small and fall steadily: the highlighted stretch.';
  return (
    <Panel title="Convergence" caption={caption + doubtOf(sweeps)} busy={busy} tools={measureControl}>
      {findings.some(({ dots }) => dots.length > 0) ? (
        <SweepPlot
          lines={findings.map(({ dots }) => dots)}
          measure={measure}
          xLabel="h"
          summary={`Error against step size. ${findings.map((one) => `${one.run.method.name}: ${verdict(one)}.`).join(' ')}`}
          labels={findings.flatMap(({ run, fit }) =>
            fit
              ? [
                  {
                    at: onLine(fit, fit.slope, fit.to),
                    tex: fit.slope.toFixed(2),
                    colour: runColour(run.index),
                    optional: true,
                  },
                ]
              : [],
          )}
          legend={measure !== 'ratio' && <Key stroke={{ colour: MUTED, ...GUIDE }}>theory</Key>}
        >
          {findings.map((finding) => (
            <Guide key={finding.run.index} {...finding} />
          ))}
        </SweepPlot>
      ) : (
        <Blank>
          {busy
            ? 'Computing…'
            : runs.length > 0 && !cancelled
              ? 'Add a run that can take equal steps.'
              : undefined}
        </Blank>
      )}
      <SweepNotes
        notes={findings.map((one) => ({ run: one.run, text: verdict(one), gaps: gapsOf(one) }))}
        cancelled={cancelled}
      />
    </Panel>
  );
}

export const convergencePanel: PanelEntry = {
  id: 'convergence',
  name: 'Convergence',
  columns: 2,
  height: 23,
  followsCursor: false,
  Component: ConvergencePanel,
};
