import { useState } from 'react';
import { tryReading } from '../../core/base/input-error.ts';
import { setParameter } from '../../core/expression/edit.ts';
import type { Parameter } from '../../core/expression/problem.ts';
import { readProblem } from '../../core/expression/read-problem.ts';
import { setEquations } from '../../scene/edits.ts';
import { Slider } from '../../ui/controls/slider.tsx';
import { setsValue } from '../../scene/run-equations.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { useProblemStore } from '../../state/scene/problem.ts';
import { change } from '../page-scene.ts';

/** A slider that the text gives no ends reaches this many times the value. */
const REACH = 3;

function rangeAround(value: number): [number, number] {
  if (value === 0) return [-1, 1];
  const end = Number((REACH * value).toPrecision(1));
  return value > 0 ? [0, end] : [end, 0];
}

function ParameterSlider({ equations, parameter }: { equations: string; parameter: Parameter }) {
  const { name, value, range } = parameter;
  // The ends stay put while the value lies between them, or the thumb would jump under the pointer.
  const [ends, setEnds] = useState(() => rangeAround(value));
  if (value < ends[0] || value > ends[1]) setEnds(rangeAround(value));
  const [from, to] = range ?? ends;
  const textWith = (chosen: number) => setParameter(equations, name.text, chosen);
  // A problem that cannot be read has no sliders, so the 0 of a delay of 0.5 would take the field away.
  const complaint = (typed: number) =>
    tryReading(() => readProblem(textWith(typed))).error && 'a value that the problem can take';
  return (
    <Slider
      tex={name.tex}
      label={`Parameter ${name.text}`}
      range={{ from, to, log: from > 0 && to / from >= 1000 }}
      value={value}
      complaint={complaint}
      onChange={(chosen) => change(setEquations(textWith(chosen)), `parameter ${name.text}`)}
    />
  );
}

/** A slider for each parameter of the problem, while its text can be read. */
export function ParameterSliders() {
  const { good, error } = useProblemStore();
  const runs = useScene((scene) => scene.runs);
  if (error) return null;
  // One that every run sets for itself would move nothing.
  const inUse = good?.problem.parameters.filter(
    ({ name }) => !runs.every((run) => setsValue(run, name.text)),
  );
  return (
    good &&
    inUse?.map((parameter) => (
      <ParameterSlider key={parameter.name.text} equations={good.equations} parameter={parameter} />
    ))
  );
}
