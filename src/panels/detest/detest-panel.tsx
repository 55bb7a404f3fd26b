import { isGap } from '../../core/studies/detest/measure.ts';
import { overallCostRatio } from '../../core/studies/detest/statistics.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { useRuns, type RunView } from '../../state/runs/runs.ts';
import { Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { runMarker } from '../../panel-kit/run-labels.tsx';
import { useChoices, type View } from './choices.tsx';
import { CostPlot } from './cost-plot.tsx';
import { AccuracyTable, ProblemTable, ToleranceTable } from './tables.tsx';
import { useEntrants, type Entrant } from './use-entrants.ts';
import './detest.css';

const TITLE = 'DETEST';

function captionOf(view: View, problems: number, gaps: boolean): string {
  const hollow = gaps ? ' Hollow points lack some problems: the tables say why.' : '';
  return {
    'accuracy-plot': `Work on ${problems} standard problems against the typical error: lower is cheaper.${hollow}`,
    'tolerance-plot': `Work on ${problems} standard problems. Equal tolerances need not give equal errors.${hollow}`,
    tolerances: `Totals of ${problems} problems. Local error is the worst step’s true error over the tolerance; above 1 a step is deceived, above 5 badly.`,
    problems:
      'Choose a problem to open it with that run. A slope of 1 means that the error follows the tolerance.',
    accuracies:
      'The tolerance and the work that each global error takes, read from a line fitted to the runs.',
  }[view];
}

const fitsOf = ({ results }: Entrant) => results.map(({ fit }) => fit);

/** Names the runs, each with its cost beside that of the first. */
function Standings({ entrants, finished }: { entrants: Entrant[]; finished: boolean }) {
  return (
    <div className="legend detest-standings">
      {entrants.length > 1 && <Key>Calls at equal accuracy:</Key>}
      {entrants.map((entrant) => {
        const cost =
          finished && entrants.length > 1 && overallCostRatio(fitsOf(entrant), fitsOf(entrants[0]));
        const { index, name, adapted, results } = entrant;
        return (
          <Key key={index} marker={runMarker(entrant)}>
            {name}
            {adapted && ' (run adaptively)'}
            {cost && <strong> {cost.ratio.toFixed(2)}×</strong>}
            {cost && cost.problems < results.length && ` on ${cost.problems} of ${results.length}`}
          </Key>
        );
      })}
    </div>
  );
}

function Race({ runs }: { runs: RunView[] }) {
  const { view, classes, depth, level, place, tools } = useChoices();
  const { entrants, busy, error } = useEntrants(runs, classes, depth);
  const results = entrants.flatMap((entrant) => entrant.results);
  const outcomes = results.flatMap((result) => result.outcomes);
  const caption = captionOf(view, entrants[0].results.length, outcomes.some(isGap));
  return (
    <Panel title={TITLE} tools={tools} busy={busy} caption={error ?? caption}>
      {busy && (
        <progress
          className="detest-progress"
          aria-label="DETEST runs done"
          value={outcomes.length}
          max={results.length * depth}
        />
      )}
      {view === 'accuracy-plot' && <CostPlot entrants={entrants} against="accuracy" />}
      {view === 'tolerance-plot' && <CostPlot entrants={entrants} against="tolerance" />}
      {view === 'tolerances' && <ToleranceTable entrants={entrants} depth={depth} />}
      {view === 'problems' && <ProblemTable entrants={entrants} level={level} />}
      {view === 'accuracies' && <AccuracyTable entrants={entrants} place={place} />}
      <Standings entrants={entrants} finished={!busy && !error} />
    </Panel>
  );
}

function DetestPanel() {
  const runs = useRuns();
  return runs.length > 0 ? <Race runs={runs} /> : <Panel title={TITLE} />;
}

export const detestPanel: PanelEntry = {
  id: 'detest',
  name: TITLE,
  columns: 2,
  height: 24,
  followsCursor: false,
  Component: DetestPanel,
};
