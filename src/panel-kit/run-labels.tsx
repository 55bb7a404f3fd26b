import type { ReactNode } from 'react';
import { tableauIn } from '../core/methods/method.ts';
import { formatNumber } from '../core/base/format.ts';
import { Key } from '../plot/marks/legend.tsx';
import { runShape, type Marker } from '../plot/marks/markers.tsx';
import { valueText } from '../scene/run-equations.ts';
import { followRun, useCursorRun } from '../state/runs/cursor.ts';
import { useRuns, type RunView } from '../state/runs/runs.ts';
import { Select } from '../ui/controls/choices.tsx';
import { runColour } from '../ui/theme/colours.ts';

export const runMarker = ({ index }: { index: number }): Marker => ({
  colour: runColour(index),
  shape: runShape(index),
});

const settingOf = ({ plan: { accuracy } }: RunView): string =>
  accuracy.kind === 'step' ? `${accuracy.h}` : `${accuracy.rtol} ${accuracy.atol}`;

/** The label of the first choice that this run makes differently from another of its scheme. */
function tellingChoice({ scheme, options }: RunView, twins: RunView[]): string | undefined {
  for (const [name, option] of Object.entries(scheme.options)) {
    const differs = twins.some((twin) => twin.scheme === scheme && twin.options[name] !== options[name]);
    if (differs && option.kind === 'choice')
      return option.choices.find(({ value }) => value === options[name])?.label;
    const value: unknown = options[name];
    if (differs && typeof value === 'boolean') return `${option.label} ${value ? 'on' : 'off'}`;
    if (differs && typeof value === 'number') return `${option.label} ${formatNumber(value)}`;
  }
  return undefined;
}

/** The name that the scheme gives the run, or else that of its method. */
export const plainName = ({ plan, method }: RunView): string => plan.name ?? method.name;

/** The run's name, and the run's accuracy or controller as well if that is needed to tell it from the others. */
function nameAmong(run: RunView, runs: RunView[]): string {
  const { plan } = run;
  const tableauOf = ({ method }: RunView) => tableauIn(method).name;
  const sameTableau = (other: RunView) => tableauOf(other) === tableauOf(run);
  const namesakes = runs.filter((other) => other.index !== run.index && plainName(other) === plainName(run));
  const name = namesakes.every(sameTableau) ? plainName(run) : `${plainName(run)}, ${tableauOf(run)}`;
  if (!namesakes.some(sameTableau)) return name;
  const { accuracy, effective } = plan;
  const twins = [run, ...namesakes.filter(sameTableau)];
  const sameAccuracy = twins.every((twin) => settingOf(twin) === settingOf(run));
  if (
    sameAccuracy &&
    typeof effective.beta === 'number' &&
    twins.some((twin) => twin.plan.effective.beta !== effective.beta)
  )
    return `β = ${formatNumber(effective.beta)}, ${name}`;
  const choice = sameAccuracy ? tellingChoice(run, twins) : undefined;
  if (choice) return `${choice}, ${name}`;
  if (sameAccuracy && twins.some((twin) => twin.scheme !== run.scheme)) return `${run.scheme.name}, ${name}`;
  return accuracy.kind === 'step'
    ? `${name}, h = ${formatNumber(accuracy.h)}`
    : `${name}, tol ${formatNumber(accuracy.rtol || accuracy.atol)}`;
}

const valuesOf = ({ set = {} }: RunView): string => Object.entries(set).map(valueText).join(', ');

/** What tells a run from the others: its name, and the values that it sets in the problem. */
export function runName(run: RunView, runs: RunView[]): string {
  const values = valuesOf(run);
  const name = nameAmong(
    run,
    runs.filter((other) => valuesOf(other) === values),
  );
  return values ? `${name}, ${values}` : name;
}

export function RunKey({ run, children }: { run: RunView; children: ReactNode }) {
  return <Key marker={runMarker(run)}>{children}</Key>;
}

/** Chooses the run that the cursor is on. With one run there is nothing to choose. */
export function RunSelect() {
  const runs = useRuns();
  const current = useCursorRun();
  if (runs.length < 2 || !current) return null;
  const names = runs.map((run) => runName(run, runs));
  const alike = new Set(names).size < names.length;
  return (
    <Select
      small
      label="Run to look into"
      choices={runs.map((run, value) => ({
        value,
        label: alike ? `Run ${run.index + 1}: ${names[value]}` : names[value],
      }))}
      value={runs.indexOf(current)}
      onChange={(value) => followRun(runs[value])}
    />
  );
}
