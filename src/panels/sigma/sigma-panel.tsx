import { useState } from 'react';
import * as v from 'valibot';
import { numberTex } from '../../core/base/format.ts';
import { replays, usePosition } from '../../state/runs/cursor.ts';
import { useProblem } from '../../state/scene/problem.ts';
import { useRowsBusy } from '../../state/runs/row-work.ts';
import { useRuns, useRunsBusy, type RunView } from '../../state/runs/runs.ts';
import { useSetting } from '../../state/scene/settings.ts';
import { Button } from '../../ui/controls/button.tsx';
import { BAD, GOOD } from '../../ui/theme/colours.ts';
import { Slider } from '../../ui/controls/slider.tsx';
import { Tex } from '../../ui/maths/tex.tsx';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { RunSelect } from '../../panel-kit/run-labels.tsx';
import { RunOffer } from '../../panel-kit/run-offer.tsx';
import { rowAcross } from '../../panel-kit/trace-series.ts';
import { digitsToShow } from '../../panel-kit/step-picture/results.ts';
import { useSegments } from '../../panel-kit/controls.tsx';
import { useComponent } from '../../panel-kit/components.tsx';
import { CoefficientPlot, TruncationPlot } from './error-plots.tsx';
import { FrozenStep } from './frozen-step.tsx';
import { estimateAt, LARGEST_SIGMA, resultAt, type Frozen } from './trial.ts';
import './sigma.css';

const SCHEME = 'pseudo-rk';
const TITLE = 'Choosing σ';
const VIEWS = [
  { value: 'error', label: 'Truncation error', help: 'How far the two results of this step lie apart' },
  {
    value: 'norm',
    label: 'Coefficients',
    help: 'The size of the leading error coefficients, for any problem',
  },
] as const;

/** Null leaves σ to the run. */
const SigmaSchema = v.nullable(v.pipe(v.number(), v.minValue(0), v.maxValue(LARGEST_SIGMA)));

/** The attempt under the cursor, or the nearest one of a two-step run that is not its starter's. */
function useAttempt(): { run: RunView; row: number } | undefined {
  const position = usePosition();
  const runs = useRuns().filter(({ scheme }) => scheme.id === SCHEME);
  const run = runs.find((other) => other === position?.run) ?? runs.at(0);
  if (!run || !position || run.trace.nodes < 2) return undefined;
  const near = run === position.run ? position.row : rowAcross(run.trace, position.t + position.h / 2);
  const row = Math.max(near ?? 0, run.trace.rowOfNode(1) + 1);
  return row < run.trace.rows ? { run, row } : undefined;
}

/** The last attempt stays until the replay of the next has arrived. */
function useFrozen(): Frozen | undefined {
  const attempt = useAttempt();
  replays.useRows(attempt ? [{ run: attempt.run, rows: [attempt.row] }] : []);
  const detail = attempt && replays.at(attempt.run, attempt.row)?.detail;
  const frozen = attempt && detail && { ...attempt, detail, pass: detail.passes[0] };
  const [last, keep] = useState(frozen);
  if (frozen && frozen.detail !== last?.detail) keep(frozen);
  return attempt && !detail ? last : frozen;
}

function Readout({ frozen, sigma, component }: { frozen: Frozen; sigma: number; component: number }) {
  const [fourth, fifth] = [resultAt(frozen, 4, sigma)[component], resultAt(frozen, 5, sigma)[component]];
  const digits = digitsToShow(fifth, fifth - fourth);
  const { size, err } = estimateAt(frozen, sigma);
  return (
    <p className="sigma-readout" data-large-only>
      <Tex>{`Y_5 = ${numberTex(fifth, digits)}`}</Tex>
      <Tex>{`Y_4 = ${numberTex(fourth, digits)}`}</Tex>
      <Tex>{`\\text{TE} = ${numberTex(size, 3)}`}</Tex>
      {err !== undefined && (
        <b style={{ color: err <= 1 ? GOOD : BAD }}>{err <= 1 ? 'would pass' : 'would fail'}</b>
      )}
      <span className="muted">no new evaluation</span>
    </p>
  );
}

function Sigma({ frozen }: { frozen: Frozen }) {
  const { problem, trace } = frozen.run;
  const [chosen, setChosen] = useSetting('sigma', SigmaSchema, null);
  const [view, viewControl] = useSegments('view', 'What to plot against σ', VIEWS);
  const [component, componentControl] = useComponent(problem);
  const sigma = chosen ?? Number(frozen.pass.results[0].at.value.toPrecision(12));
  const onMove = (to: number) => setChosen(Math.min(LARGEST_SIGMA, Math.max(0, Number(to.toFixed(4)))));
  const ErrorPlot = view === 'error' ? TruncationPlot : CoefficientPlot;
  return (
    <Panel
      title={`${TITLE} in step ${trace.nodeBefore(frozen.row) + 1}`}
      caption={`The stages rest on the previous step, $h = ${numberTex(frozen.pass.h)}$. Only the weights depend on the new length $\\sigma h$, so drag the ringed point: any $\\sigma$ is free.`}
      tools={
        <>
          <RunSelect />
          {componentControl}
          {viewControl}
        </>
      }
    >
      <div className="sigma-plots">
        <FrozenStep {...{ frozen, component, sigma, onMove }} />
        <ErrorPlot {...{ frozen, sigma, onMove }} />
      </div>
      <div className="sigma-controls">
        <Slider
          label="σ"
          tex={'\\sigma'}
          range={{ from: 0, to: LARGEST_SIGMA }}
          value={sigma}
          onChange={onMove}
        />
        <Button small disabled={chosen === null} onClick={() => setChosen(null)}>
          As the run
        </Button>
      </div>
      <Readout {...{ frozen, sigma, component }} />
    </Panel>
  );
}

function Invitation() {
  const delays = useProblem()?.problem?.delays;
  return (
    <RunOffer suits={!delays} run={{ scheme: SCHEME }} example="free-retries">
      This picture needs a pseudo Runge–Kutta run that gets beyond its first step.
    </RunOffer>
  );
}

function SigmaPanel() {
  const frozen = useFrozen();
  const runsBusy = useRunsBusy();
  const rowsBusy = useRowsBusy();
  return frozen ? (
    <Sigma frozen={frozen} />
  ) : (
    <Panel title={TITLE}>{runsBusy || rowsBusy ? <Blank>Computing…</Blank> : <Invitation />}</Panel>
  );
}

export const sigmaPanel: PanelEntry = {
  id: 'sigma',
  name: TITLE,
  columns: 4,
  height: 24,
  followsCursor: true,
  Component: SigmaPanel,
};
