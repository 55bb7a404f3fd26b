import { formatNumber } from '../../core/base/format.ts';
import { SCATTER, type Judgement } from '../../core/studies/error/proportionality.ts';
import { powerTex } from '../../core/studies/error/tolerance-power.ts';
import type { Question } from '../../jobs/proportionality.ts';
import type { Problem } from '../../core/expression/problem.ts';
import { extent, type Interval } from '../../plot/axes/axis.ts';
import { useRuns, type RunView } from '../../state/runs/runs.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { Term } from '../../ui/overlays/term.tsx';
import { Tex } from '../../ui/maths/tex.tsx';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { RunKey, runName } from '../../panel-kit/run-labels.tsx';
import { useQuestion } from './question.tsx';
import { RatioPlot } from './ratio-plot.tsx';
import './proportionality.css';

const TITLE = 'Tolerance proportionality';

const PLACES = {
  mesh: 'at the mesh points',
  interpolant: 'through the interpolant',
  output: 'of a separate run to each point',
};

const MEANINGS = {
  verdict: `A run settles if its scatter is below ${SCATTER.settles}, and scatters if that is above ${SCATTER.scatters}`,
  power: 'The steps hold an estimate of one order at the tolerance, and the global error has another order',
  scatter: 'How much the tightest curve changes when its tolerance is halved, as a share of its size',
  drift: 'How far apart the two tightest curves are, as a share of their size',
};

const captionOf = ({ where }: Question, signChanges: boolean, powers: boolean) =>
  `The curves coincide if the error ${PLACES[where]} is proportional to the tolerance.${signChanges ? ' A sign change of the estimate can spoil that.' : ''}${powers ? ' S and D are measured after dividing by the power shown.' : ''} A verdict describes this run only.`;

function Verdict({ judgement }: { judgement?: Judgement }) {
  if (!judgement) return <span className="verdict">Too few known errors to judge</span>;
  const { verdict, scatter, drift, power } = judgement;
  return (
    <span className="verdict">
      {power && (
        <>
          <strong data-verdict="not proportional">
            <Term definition={MEANINGS.power}>not proportional</Term>
          </strong>{' '}
          <span>
            error <Tex>{`\\propto ${powerTex(power)}`}</Tex>,
          </span>{' '}
        </>
      )}
      {(!power || verdict === 'scatters') && (
        <strong data-verdict={verdict}>
          <Term definition={MEANINGS.verdict}>{verdict}</Term>
        </strong>
      )}{' '}
      <span>
        <Term definition={MEANINGS.scatter}>scatter</Term> S = {formatNumber(scatter, 2)},
      </span>{' '}
      <span>
        <Term definition={MEANINGS.drift}>drift</Term> D = {formatNumber(drift, 2)}
      </span>
    </span>
  );
}

/** The part of `range` that a run covers, or else all of its interval, which a parameter may have moved. */
function within([from, to]: Interval, { t0, tEnd }: Problem): [number, number] {
  const [first, last] = extent([t0, tEnd]);
  return from < last && to > first ? [Math.max(from, first), Math.min(to, last)] : [first, last];
}

function Comparison({ runs }: { runs: RunView[] }) {
  const { question, tools } = useQuestion(runs[0].problem);
  const { answers, busy, error } = useStudies(
    'proportionality',
    runs.map(({ request, problem }) => ({ ...request, ...question, range: within(question.range, problem) })),
  );
  const shown = runs.flatMap((run, i) => (answers[i] ? [{ run, ...answers[i] }] : []));
  const signChanges = shown.some(({ report }) => report.signChanges.length > 0);
  const powers = shown.some(({ report }) => report.judgement?.power);
  const doubt = shown.find(({ report }) => report.doubt)?.report.doubt;
  return (
    <Panel
      title={TITLE}
      tools={tools}
      busy={busy}
      caption={shown.length > 0 ? (error ?? doubt ?? captionOf(question, signChanges, powers)) : undefined}
    >
      {shown.length > 0 ? (
        <div className="proportionality">
          {shown.map(({ run, input, report }) => (
            <figure key={run.index} data-run={run.index}>
              <figcaption data-large-only>
                <RunKey run={run}>{runName(run, runs)}</RunKey>
                <Verdict judgement={report.judgement} />
              </figcaption>
              <RatioPlot index={run.index} question={input} study={report} />
            </figure>
          ))}
        </div>
      ) : (
        <Blank>{error ?? 'Repeating the runs at tighter tolerances…'}</Blank>
      )}
    </Panel>
  );
}

function ProportionalityPanel() {
  const runs = useRuns();
  const controlled = runs.filter(({ plan }) => plan.accuracy.kind === 'tolerance');
  if (controlled.length > 0) return <Comparison runs={controlled} />;
  if (runs.length === 0) return <Panel title={TITLE} />;
  return (
    <Panel title={TITLE}>
      <Blank>No run has a tolerance. Make one adaptive to see whether its error follows the tolerance.</Blank>
    </Panel>
  );
}

export const proportionalityPanel: PanelEntry = {
  id: 'proportionality',
  name: TITLE,
  columns: 2,
  height: 20,
  followsCursor: false,
  Component: ProportionalityPanel,
};
