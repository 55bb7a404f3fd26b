import * as v from 'valibot';
import { formatNumber } from '../../core/base/format.ts';
import type { Problem } from '../../core/expression/problem.ts';
import type { Question } from '../../jobs/proportionality.ts';
import { useChoice, useSetting } from '../../state/scene/settings.ts';
import { Select } from '../../ui/controls/choices.tsx';
import { Menu } from '../../ui/overlays/menu.tsx';
import { NumberField } from '../../ui/controls/number-field.tsx';
import { useSegments } from '../../panel-kit/controls.tsx';
import { useComponent } from '../../panel-kit/components.tsx';
import { extent } from '../../plot/axes/axis.ts';

const PLACES = [
  { value: 'mesh', label: 'At the mesh points' },
  { value: 'interpolant', label: 'Through the interpolant' },
  { value: 'output', label: 'A run to each point' },
] as const;

const QUANTITIES = [
  { value: 'solution', label: 'Value', help: 'The error of the solution' },
  { value: 'slope', label: 'Slope', help: 'The error of its derivative' },
  {
    value: 'ideal-slope',
    label: 'Ideal slope',
    help: 'The error in the slope of an interpolant that adds no error of its own',
  },
] as const;

/** A time between two bounds. Null leaves it to the problem's interval. */
const useTime = (name: string, least: number, most: number) =>
  useSetting(name, v.nullable(v.pipe(v.number(), v.minValue(least), v.maxValue(most))), null);

/** What the panel is to show, and the controls that choose it. */
export function useQuestion(problem: Problem) {
  const [where, setWhere] = useChoice(
    'where',
    PLACES.map(({ value }) => value),
    // With delays, most of the scatter is the interpolant's own error between the mesh points.
    problem.delays && 'interpolant',
  );
  const quantities = QUANTITIES.filter(({ value }) => where === 'output' || value !== 'ideal-slope');
  const [quantity, quantityControl] = useSegments('quantity', 'Quantity', quantities);
  const [component, componentControl] = useComponent(problem);
  const [first, last] = extent([problem.t0, problem.tEnd]);
  const [from, setFrom] = useTime('from', first, last);
  const [to, setTo] = useTime('to', from ?? first, last);
  const question: Question = { where, quantity, component, range: [from ?? first, to ?? last] };

  const bounds = [
    { label: 'Judge from', value: from, set: setFrom, open: first, least: first, most: to ?? last },
    { label: 'Judge up to', value: to, set: setTo, open: last, least: from ?? first, most: last },
  ];
  const tools = (
    <>
      {quantityControl}
      {componentControl}
      <Menu icon="options" label="Options of the proportionality plot" look="quiet" small>
        <div className="proportionality-options">
          <Select label="Where the error is measured" choices={PLACES} value={where} onChange={setWhere} />
          {bounds.map(({ label, value, set, open, least, most }) => (
            <label key={label}>
              {label}
              <NumberField
                label={label}
                value={value ?? undefined}
                placeholder={formatNumber(open)}
                onChange={set}
                onClear={() => set(null)}
                complaint={(t) =>
                  t < least || t > most ? `from ${formatNumber(least)} to ${formatNumber(most)}` : undefined
                }
              />
            </label>
          ))}
        </div>
      </Menu>
    </>
  );
  return { question, tools };
}
