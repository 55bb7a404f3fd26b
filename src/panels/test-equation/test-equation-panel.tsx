import { modulus, type Complex } from '../../core/linalg/complex.ts';
import { formatNumber } from '../../core/base/format.ts';
import { MODULUS_NOISE, rootsAt, type Recurrence } from '../../core/stability/root-condition.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { Slider } from '../../ui/controls/slider.tsx';
import { Tex } from '../../ui/maths/tex.tsx';
import { Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { RunKey, runName } from '../../panel-kit/run-labels.tsx';
import { useStabilities, type KnownStability } from '../../panel-kit/complex-plane/use-stabilities.ts';
import { PowersPlot } from './powers-plot.tsx';
import { RootsPlot } from './roots-plot.tsx';
import { TEST_EQUATION, useTestPoint } from '../../panel-kit/complex-plane/test-point.ts';
import { useSegments } from '../../panel-kit/controls.tsx';
import { BAD, GOOD, INK } from '../../ui/theme/colours.ts';
import '../../panel-kit/complex-plane/run-notes.css';
import './test-equation.css';

const VIEWS = [
  { value: 'real', label: 'Real part' },
  { value: 'size', label: 'Size', help: 'The modulus, on a logarithmic axis' },
  { value: 'plane', label: 'Plane', help: 'The path in the complex plane, which shows the error in phase' },
] as const;

const PARTS = [
  { part: 're', name: 'Re', range: { from: -8, to: 2 } },
  { part: 'im', name: 'Im', range: { from: -5, to: 5 } },
] as const;

/** Decay is called slow when a step keeps over this share of y, and this many times what it should. */
const SLOW = { share: 0.5, times: 2 };

/** In plain words, what steps that multiply |y| by `factor` make of the solution at z. */
function verdictOn(factor: number, z: Complex): { text: string; colour: string } {
  if (!Number.isFinite(factor)) return { text: 'Blows up at once', colour: BAD };
  const trend = Math.abs(factor - 1) <= MODULUS_NOISE ? 0 : Math.sign(factor - 1);
  if (z.re > 0)
    return trend > 0
      ? { text: 'Grows, as it should', colour: INK }
      : { text: 'Fails to grow as it should', colour: BAD };
  if (trend > 0) return { text: 'Unstable: it grows', colour: BAD };
  if (z.re === 0)
    return trend === 0
      ? { text: 'Stable: it keeps its size', colour: GOOD }
      : { text: 'Stable, but wrongly damped', colour: INK };
  if (trend === 0) return { text: 'On the edge: it never decays', colour: INK };
  return factor > Math.max(SLOW.share, SLOW.times * Math.exp(z.re))
    ? { text: 'Stable, but slow to decay', colour: INK }
    : { text: 'Stable: it decays', colour: GOOD };
}

function Roots({ recurrence, z }: { recurrence: Recurrence; z: Complex }) {
  const { principal, parasitic } = rootsAt(recurrence, z);
  return [principal, ...parasitic].map((root, i) => (
    <p key={i}>
      {i === 0 ? 'principal' : 'parasitic'} <Tex>{'|\\zeta|'}</Tex> = {formatNumber(modulus(root))}
    </p>
  ));
}

function Verdicts({ known, z }: { known: KnownStability[]; z: Complex }) {
  const runs = known.map(({ run }) => run);
  return (
    <aside className="run-notes" data-shrinks aria-label="Verdicts" tabIndex={0}>
      <b>
        Exact: <Tex>{'|e^z|'}</Tex> = {formatNumber(Math.exp(z.re))}
      </b>
      {known.map(({ run, stability: { advancing, doubled } }) => {
        const factor = advancing.modulus(z);
        const { text, colour } = verdictOn(factor, z);
        return (
          <div key={run.index} data-run={run.index}>
            <RunKey run={run}>{runName(run, runs)}</RunKey>
            {advancing.recurrence ? (
              <Roots recurrence={advancing.recurrence} z={z} />
            ) : (
              <p>
                <Tex>{doubled ? '|R(z/2)^2|' : '|R(z)|'}</Tex> = {formatNumber(factor)}
              </p>
            )}
            <p style={{ color: colour }}>{text}</p>
          </div>
        );
      })}
    </aside>
  );
}

/** At one z, two-step runs with the same formula do the same, whatever their own steps are. */
const isNewRecurrence = ({ stability: { advancing } }: KnownStability, i: number, all: KnownStability[]) =>
  !advancing.recurrence || all.findIndex(({ stability }) => stability.advancing === advancing) === i;

function TestEquationPanel() {
  const { known: all, busy, error } = useStabilities();
  const known = all.filter(isNewRecurrence);
  const [z, moveTestPoint] = useTestPoint();
  const [view, viewControl] = useSegments('view', 'What to plot', VIEWS);
  const hasHandle = useScene(({ panels }) => panels.includes('stability'));
  const hint = hasHandle ? ' Drag the ringed point to move $z$.' : '';
  const withRoots = known.filter(({ stability }) => stability.advancing.recurrence).length;
  const rules = [
    (withRoots === 0 || withRoots < known.length) && 'each step multiplies $y$ by $R(z)$',
    withRoots > 0 && 'a two-step method follows $y_{n+1} = P(z)\\,y_n + Q(z)\\,y_{n-1}$',
  ].filter(Boolean);
  const roots =
    withRoots > 0
      ? ' Started from the exact $y_1$, it mixes the powers of both roots of $\\zeta^2 = P\\zeta + Q$.'
      : '';
  return (
    <Panel
      title="The test equation"
      busy={busy}
      caption={error ?? `On $y' = \\lambda y$ ${rules.join(', and ')}, where $z = h\\lambda$.${roots}${hint}`}
      tools={viewControl}
    >
      <div className="with-notes">
        <div className="test-plots">
          <PowersPlot known={known} z={z} view={view} />
          {withRoots > 0 && <RootsPlot known={known} z={z} />}
        </div>
        <Verdicts known={known} z={z} />
      </div>
      <div className="test-sliders">
        {PARTS.map(({ part, name, range }) => (
          <Slider
            key={part}
            label={`${name} z`}
            tex={`\\operatorname{${name}} z`}
            range={range}
            value={z[part]}
            onChange={(value) => moveTestPoint({ ...z, [part]: value })}
          />
        ))}
      </div>
    </Panel>
  );
}

export const testEquationPanel: PanelEntry = {
  id: TEST_EQUATION,
  name: 'The test equation',
  columns: 1,
  height: 22,
  followsCursor: false,
  Component: TestEquationPanel,
};
