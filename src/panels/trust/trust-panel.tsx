import { useMemo } from 'react';
import { tableauIn } from '../../core/methods/method.ts';
import { formatCount } from '../../core/base/format.ts';
import { REGIONS } from '../../core/schemes/three-grids/regions.ts';
import { threeGrids } from '../../core/schemes/three-grids/three-grids.ts';
import { hasTwoEstimates, regionShares } from '../../core/studies/error/trust.ts';
import { changeRun, chooseScheme, type Edit } from '../../scene/edits.ts';
import { useCursorRun } from '../../state/runs/cursor.ts';
import { useRuns, useRunsBusy, type RunView } from '../../state/runs/runs.ts';
import { useLiveScene } from '../../state/scene/scene-store.ts';
import { useTruthOf } from '../../state/studies/truth.ts';
import { Button } from '../../ui/controls/button.tsx';
import { useSize } from '../../ui/use-size.ts';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { RunSelect } from '../../panel-kit/run-labels.tsx';
import { useSegments } from '../../panel-kit/controls.tsx';
import { useComponent } from '../../panel-kit/components.tsx';
import { sentences } from '../../panel-kit/sentences.ts';
import { censusOf, REGION_COLOURS, type Census } from './census.ts';
import { RatioPlot } from './ratio-plot.tsx';
import { R_EST, R_TRUE } from './readout.tsx';
import { RegionMap } from './region-map.tsx';
import './trust.css';

const TITLE = 'Trusting the estimate';
const VIEWS = [
  { value: 'time', label: 'In time' },
  { value: 'map', label: 'Map' },
] as const;
/** In em. A narrower panel shows one plot at a time. */
const ROOM_FOR_BOTH = 32;

function captionOf({ run, points, judged, sampled }: Census, doubt?: string): string {
  const unjudged = points.length - judged.length;
  return sentences(
    `The estimate is trusted while $${R_EST} = \\text{est}_2/\\text{est}_1$ is in the band, and is in fact good where $${R_TRUE} = \\text{est}_2/\\text{error}$ is near 1.`,
    run.summary.message,
    unjudged > 0 &&
      `For ${formatCount(unjudged)} of ${formatCount(points.length)} values the true solution is not known well enough to give $${R_TRUE}$.`,
    doubt,
    sampled && 'A sample of the nodes is shown.',
  );
}

/** A rare miss must not be rounded to none. */
const percent = (share: number) => (share > 0 && share < 1 ? '<1%' : `${Math.round(share)}%`);

function Shares({ census }: { census: Census }) {
  const shares = regionShares(census.judged);
  return (
    <ul className="trust-shares" data-large-only aria-label="Share of each region">
      {REGIONS.map(({ numeral, name }, region) => (
        <li key={numeral}>
          <b style={{ color: REGION_COLOURS[region] }}>{numeral}</b> {name}{' '}
          <strong>{percent(shares[region])}</strong>
        </li>
      ))}
    </ul>
  );
}

function Trust({ run, choosable }: { run: RunView; choosable: boolean }) {
  const { truth, isStale, busy } = useTruthOf(run);
  const fitting = isStale ? undefined : truth;
  const census = useMemo(() => censusOf(run, fitting), [run, fitting]);
  const [component, componentControl] = useComponent(run.problem);
  const [view, viewControl] = useSegments('view', 'View of the ratios', VIEWS);
  const [ref, { width, em }] = useSize();
  const both = width >= ROOM_FOR_BOTH * em;
  const inTime = both || view === 'time';
  const judged = census.judged.length > 0;

  const tools = (
    <>
      {choosable && <RunSelect />}
      {inTime && componentControl}
      {!both && viewControl}
    </>
  );
  const noMap = (
    <Blank>{busy ? 'Computing…' : 'The map needs a true error, and here none can be measured.'}</Blank>
  );
  return (
    <Panel
      title={TITLE}
      tools={tools}
      busy={busy}
      caption={captionOf(fitting ? census : { ...census, points: [] }, fitting?.doubt)}
    >
      <div ref={ref} className="trust-plots">
        {inTime &&
          (census.points.length > 0 ? <RatioPlot census={census} component={component} /> : <Blank />)}
        {(both || view === 'map') && (judged ? <RegionMap census={census} /> : noMap)}
      </div>
      {judged && <Shares census={census} />}
    </Panel>
  );
}

/** A method that is no pair cannot meet a tolerance on three grids, so it gets as many equal steps as it took. */
function onThreeGrids({ index, method, plan, summary }: RunView): Edit {
  const equal = !tableauIn(method).bHat && plan.accuracy.kind === 'tolerance';
  const steps = { steps: Math.max(1, summary.steps), rtol: undefined, atol: undefined, maxStep: undefined };
  return (scene) =>
    changeRun(index, { grids: undefined, ...(equal && steps) })(chooseScheme(index, threeGrids)(scene));
}

function TrustPanel() {
  const { change } = useLiveScene();
  const current = useCursorRun();
  const busy = useRunsBusy();
  const suited = useRuns().filter(({ trace }) => hasTwoEstimates(trace));
  const run = suited.find((each) => each === current) ?? suited.at(0);
  if (run) return <Trust run={run} choosable={suited.length > 1} />;
  if (!current || busy) return <Panel title={TITLE} />;
  return (
    <Panel title={TITLE}>
      <Blank>
        It takes two estimates of the global error to check one against the other, and no run here makes two.
        <Button className="blank-offer" onClick={() => change(onThreeGrids(current))}>
          Run it on three grids
        </Button>
      </Blank>
    </Panel>
  );
}

export const trustPanel: PanelEntry = {
  id: 'trust',
  name: TITLE,
  columns: 4,
  height: 22,
  followsCursor: true,
  Component: TrustPanel,
};
