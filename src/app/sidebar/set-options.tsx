import * as v from 'valibot';
import { formatNumber } from '../../core/base/format.ts';
import { tryReading } from '../../core/base/input-error.ts';
import type { Option } from '../../core/schemes/options.ts';
import { changeRun, unsetValue } from '../../scene/edits.ts';
import { resolveMethod } from '../../scene/resolve.ts';
import { valueText } from '../../scene/run-equations.ts';
import { MethodSchema, type Run } from '../../scene/schema.ts';
import { Icon } from '../../ui/controls/icon.tsx';
import { change } from '../page-scene.ts';
import { shownScheme, type ShownOption } from './shown-options.ts';

/** Nothing for a value that the option cannot have: the run's error quotes that. */
function optionText(option: Option, value: unknown): string | undefined {
  if (option.kind === 'choice') return option.choices.find((choice) => choice.value === value)?.label;
  if (typeof value === 'number') return formatNumber(value);
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (option.kind !== 'method' || !v.is(MethodSchema, value)) return undefined;
  return tryReading(() => resolveMethod(value).name).value;
}

/** One quiet line for the values that a run sets in its problem, and the options set in its menu. A click takes one off. */
export function SetOptions({ index, run, options }: { index: number; run: Run; options: ShownOption[] }) {
  const items = [
    ...Object.entries(run.set ?? {}).map((entry) => ({
      text: valueText(entry),
      help: 'This run has a value of its own in the problem.',
      removal: unsetValue(index, entry[0]),
    })),
    ...options.map(({ name, option }) => {
      const value = optionText(option, run[name]) ?? '?';
      return {
        text: name === 'rtol' || name === 'atol' ? `${name} ${value}` : `${option.label}: ${value}`,
        help: option.help,
        removal: changeRun(index, { scheme: shownScheme(run).id, ...option.when, [name]: undefined }),
      };
    }),
  ];
  if (items.length === 0) return null;
  return (
    <div className="set-options small-print" role="group" aria-label="Other options that are set">
      {items.map(({ text, help, removal }) => (
        <button
          key={text}
          type="button"
          aria-label={`Remove ${text}`}
          title={`${help} Click to remove it.`}
          onClick={() => change(removal)}
        >
          {text}
          <Icon name="close" />
        </button>
      ))}
    </div>
  );
}
