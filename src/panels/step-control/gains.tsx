import { OPTIONS } from '../../core/schemes/adaptive/options.ts';
import { iGains, piGains, type Gains } from '../../core/stability/step-control.ts';
import { changeRun } from '../../scene/edits.ts';
import { numberComplaint } from '../../scene/resolve.ts';
import { useLiveScene, useScene } from '../../state/scene/scene-store.ts';
import { Segments } from '../../ui/controls/choices.tsx';
import { Slider } from '../../ui/controls/slider.tsx';
import type { ControlledRun } from './subject.ts';

const CONTROLLERS = [
  { value: 'I', label: 'I', help: 'Only the error of this step counts', gains: iGains },
  { value: 'PI', label: 'PI', help: 'The error of the step before counts too', gains: piGains },
];

/** The sliders end at these multiples of 1/k. */
const REACH = { alpha: 2, beta: 1 };
const LEAST_ALPHA = 0.01;

const isClose = (a: Gains, b: Gains) => Math.abs(a.alpha - b.alpha) + Math.abs(a.beta - b.beta) < 1e-9;

/** Sets the run's own controller. Both gains are written out, or α would follow β. */
export function GainControls({ subject: { run, k, gains: effective } }: { subject: ControlledRun }) {
  const { change } = useLiveScene();
  // The scene is ahead of the results while a slider moves.
  const given = useScene((scene) => scene.runs.at(run.index));
  const current = (name: keyof Gains) => (typeof given?.[name] === 'number' ? given[name] : effective[name]);
  const gains = { alpha: current('alpha'), beta: current('beta') };
  const set = (patch: Partial<Gains>, gesture?: string) =>
    change(changeRun(run.index, { scheme: run.scheme.id, ...gains, ...patch }), gesture);

  return (
    <div className="gains">
      <Segments
        label="Controller"
        choices={CONTROLLERS}
        value={CONTROLLERS.find((choice) => isClose(choice.gains(k), gains))?.value ?? ''}
        onChange={(value) => set({ ...CONTROLLERS.find((choice) => choice.value === value)?.gains(k) })}
      />
      {(['alpha', 'beta'] as const).map((name) => (
        <Slider
          key={name}
          tex={OPTIONS[name].tex}
          label={OPTIONS[name].label}
          help={OPTIONS[name].help}
          range={{ from: name === 'alpha' ? LEAST_ALPHA : 0, to: REACH[name] / k }}
          value={gains[name]}
          complaint={(value) => numberComplaint(OPTIONS[name], value)}
          onChange={(value) => set({ [name]: value }, `run ${run.index} ${name}`)}
        />
      ))}
    </div>
  );
}
