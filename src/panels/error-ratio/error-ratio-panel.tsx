import { formatNumber } from '../../core/base/format.ts';
import { memoizeWeakly } from '../../core/base/memo.ts';
import { readProblem } from '../../core/expression/read-problem.ts';
import type { Accuracy } from '../../core/schemes/scheme.ts';
import type { ErrorCurve } from '../../core/studies/error/global-error.ts';
import { powerTex, tolerancePower } from '../../core/studies/error/tolerance-power.ts';
import type { Stroke } from '../../plot/marks/curve.tsx';
import { seriesOf } from '../../plot/marks/series.ts';
import { useRuns, type RunView } from '../../state/runs/runs.ts';
import { useIndex } from '../../state/scene/settings.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { Select } from '../../ui/controls/choices.tsx';
import { runColour } from '../../ui/theme/colours.ts';
import { Menu } from '../../ui/overlays/menu.tsx';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { runName } from '../../panel-kit/run-labels.tsx';
import { useSegments } from '../../panel-kit/controls.tsx';
import { ErrorPlot, type ErrorLine } from './error-plot.tsx';

const VIEWS = [
  { value: 'error', label: 'Size', help: 'The global error of every run' },
  {
    value: 'ratio',
    label: 'Ratio',
    help: 'The error of one run at three accuracies, over what each asked for',
  },
] as const;

/** The run itself, and the same run made more accurate twice. */
const LEVELS: ((colour: string) => Stroke)[] = [
  (colour) => ({ colour, width: 2.2 }),
  (colour) => ({ colour: `color-mix(in srgb, ${colour} 70%, var(--ink))`, width: 1.5 }),
  (colour) => ({ colour: `color-mix(in srgb, ${colour} 30%, var(--ink))`, width: 1.3, dash: 'dashed' }),
];

const settingOf = (accuracy: Accuracy) =>
  accuracy.kind === 'step' ? accuracy.h : accuracy.rtol || accuracy.atol;

const sizesOf = memoizeWeakly(({ t, error }: ErrorCurve) => seriesOf(t, error));

const ratiosOf = memoizeWeakly(({ t, error, accuracy }: ErrorCurve) => {
  const unit = accuracy.kind === 'step' ? accuracy.h ** accuracy.order : settingOf(accuracy);
  return seriesOf(
    t,
    error.map((value) => value / unit),
  );
});

const ratioLine = ({ index }: RunView, level: number, curve: ErrorCurve) => ({
  name: formatNumber(settingOf(curve.accuracy), 3),
  series: ratiosOf(curve),
  stroke: LEVELS[level](runColour(index)),
});

/** A doubt about the truth matters more than a few points lost to rounding, and comes last. */
const doubtsOf = memoizeWeakly(({ reasons, error }: ErrorCurve) =>
  reasons.filter((_, i) => i > 0 || error.filter(Number.isNaN).length > error.length / 10),
);

function ratioWords(run: RunView) {
  const { accuracy } = run.plan;
  const power = tolerancePower(run, run.plan);
  return accuracy.kind === 'step'
    ? {
        label: `\\text{error}/h^{${accuracy.order}}`,
        caption: `Three step sizes. Equal curves would mean an error proportional to $h^{${accuracy.order}}$.`,
      }
    : {
        label: '\\text{error}/\\text{tol}',
        caption: power
          ? `Three tolerances. This run is not proportional: its error goes like $${powerTex(power)}$, so the curves part.`
          : 'Three tolerances. Equal curves would mean an error proportional to the tolerance.',
      };
}

function ErrorRatioPanel() {
  const runs = useRuns();
  const [mode, modeControl] = useSegments('view', 'View of the error', VIEWS, 'ratio');
  const firstControlled = runs.findIndex(({ plan }) => plan.accuracy.kind === 'tolerance');
  const [chosen, choose] = useIndex('run', runs.length, Math.max(0, firstControlled));
  const subject = mode === 'ratio' ? runs.at(chosen) : undefined;

  const wanted = subject
    ? LEVELS.map((_, level) => ({ run: subject, level }))
    : runs.map((run) => ({ run, level: 0 }));
  const { answers, busy, error } = useStudies(
    'error',
    wanted.map(({ run, level }) => ({ ...run.request, level })),
  );
  const curves = wanted.flatMap((want, i) => {
    const answer = answers[i];
    return answer?.report && answer.input.level === want.level
      ? [{ ...want, curve: answer.report, problem: readProblem(answer.input.equations) }]
      : [];
  });
  const lines = curves.map(({ run, problem, level, curve }): ErrorLine => ({
    run,
    problem,
    ...(subject
      ? ratioLine(run, level, curve)
      : { name: runName(run, runs), series: sizesOf(curve), stroke: { colour: runColour(run.index) } }),
  }));

  const words = subject
    ? ratioWords(subject)
    : {
        label: '\\text{error}',
        caption: 'How far each run is from the true solution, in its worst component.',
      };
  const doubt = curves.flatMap(({ curve }) => doubtsOf(curve)).at(-1);

  const tools = (
    <>
      {modeControl}
      {subject && runs.length > 1 && (
        <Menu icon="options" label="Options of the error plot" look="quiet" small>
          <Select
            label="Run to repeat"
            choices={runs.map((run, value) => ({ value, label: runName(run, runs) }))}
            value={chosen}
            onChange={choose}
          />
        </Menu>
      )}
    </>
  );
  const anything = curves.some(({ curve }) => curve.largest);
  return (
    <Panel
      title="Global error"
      tools={tools}
      busy={busy}
      caption={anything ? (error ?? doubt ?? words.caption) : undefined}
    >
      {anything ? (
        <ErrorPlot lines={lines} label={words.label} alwaysLog={!subject} />
      ) : (
        <Blank>{busy ? 'Computing…' : (error ?? doubt)}</Blank>
      )}
    </Panel>
  );
}

export const errorRatioPanel: PanelEntry = {
  id: 'error-ratio',
  name: 'Global error',
  columns: 1,
  height: 16.5,
  followsCursor: false,
  Component: ErrorRatioPanel,
};
