import { useState } from 'react';
import { setParameter } from '../../core/expression/edit.ts';
import type { Parameter } from '../../core/expression/problem.ts';
import { setEquations } from '../../scene/edits.ts';
import { change } from '../../state/scene-store.ts';
import { Slider } from '../../ui/slider.tsx';

/** A slider that the text gives no ends reaches this many times the value. */
const REACH = 3;

function rangeAround(value: number): [number, number] {
  if (value === 0) return [-1, 1];
  const end = Number((REACH * value).toPrecision(1));
  return value > 0 ? [0, end] : [end, 0];
}

export function ParameterSlider({ equations, parameter }: { equations: string; parameter: Parameter }) {
  const { name, value, range } = parameter;
  // The ends stay put while the value lies between them, or the thumb would jump under the pointer.
  const [ends, setEnds] = useState(() => rangeAround(value));
  if (value < ends[0] || value > ends[1]) setEnds(rangeAround(value));
  const [from, to] = range ?? ends;
  return (
    <Slider
      tex={name.tex}
      label={`Parameter ${name.text}`}
      range={{ from, to, log: from > 0 && to / from >= 1000 }}
      value={value}
      onChange={(chosen) =>
        change(setEquations(setParameter(equations, name.text, chosen)), `parameter ${name.text}`)
      }
    />
  );
}
