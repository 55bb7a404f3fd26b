import { formatNumber } from '../../../core/base/format.ts';
import { Band, Curve, SeriesCurve } from '../../../plot/marks/curve.tsx';
import { useViewport } from '../../../plot/viewport.ts';
import { Plot } from '../../../plot/plot.tsx';
import { evenly } from '../../../plot/marks/sample.ts';
import type { Truth } from '../../../core/studies/reference/truth.ts';
import { showAttempt, type Moment } from '../../../state/runs/cursor.ts';
import { useRuns } from '../../../state/runs/runs.ts';
import { useTruthOf } from '../../../state/studies/truth.ts';
import { INK, runColour } from '../../../ui/theme/colours.ts';
import { againstTime } from '../../../panel-kit/projection.ts';
import { componentSeries, rowAcross } from '../../../panel-kit/trace-series.ts';
import { sampleSolution } from '../../../panel-kit/truth-curve.ts';
import { solutionDomain } from '../../../panel-kit/solution-extent.ts';
import { extent } from '../../../plot/axes/axis.ts';

const SAMPLES = 100;

interface OverviewProps {
  moment: Moment;
  component: number;
}

function TrueCurve({ moment, component, truth }: OverviewProps & { truth: Truth }) {
  const { problem } = moment.run;
  const times = evenly(problem.t0, truth.trustedUntil, SAMPLES);
  const view = againstTime(problem, component);
  const points = sampleSolution(useViewport(), truth, problem.states.length, view, times);
  return <Curve points={points} colour={INK} width={1} />;
}

/** The whole solution in small, with the step under the cursor shaded. */
export function Overview({ moment, component }: OverviewProps) {
  const { run, detail } = moment;
  const { problem } = run;
  // A run that sets its own values solves another problem, which these axes and this true curve are not for.
  const runs = useRuns().filter(({ request }) => request.equations === run.request.equations);
  const { truth } = useTruthOf(run);
  return (
    <div className="overview">
      <Plot
        name="zoom-overview"
        x={{ domain: extent([problem.t0, problem.tEnd]), label: problem.time.tex }}
        y={{
          domain: solutionDomain(problem, runs, truth, [component]),
          label: problem.states[component].tex,
        }}
        summary={`The whole solution, from ${formatNumber(problem.t0)} to ${formatNumber(problem.tEnd)}. Step ${moment.step}, which starts at ${formatNumber(detail.t)}, is shaded.`}
        legend="the whole solution, with this step shaded"
        onPick={([t]) => showAttempt(run, rowAcross(run.trace, t) ?? moment.row)}
      >
        <Band from={detail.t} to={detail.t + detail.h} colour={runColour(run.index)} opacity={0.16} />
        {truth && <TrueCurve {...{ moment, component, truth }} />}
        {runs.map(({ index, trace }) => (
          <SeriesCurve
            key={index}
            series={componentSeries(trace, component)}
            colour={runColour(index)}
            width={1.4}
          />
        ))}
      </Plot>
    </div>
  );
}
