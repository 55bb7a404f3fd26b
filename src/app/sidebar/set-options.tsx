import * as v from 'valibot';
import { formatNumber } from '../../core/base/format.ts';
import { tryReading } from '../../core/base/input-error.ts';
import type { Option } from '../../core/schemes/options.ts';
import { changeRun } from '../../scene/edits.ts';
import { resolveMethod } from '../../scene/resolve.ts';
import { MethodSchema, type Run } from '../../scene/schema.ts';
import { change } from '../../state/scene/scene-store.ts';
import { Icon } from '../../ui/controls/icon.tsx';
import { shownScheme, type ShownOption } from './shown-options.ts';

/** Nothing for a value that the option cannot have: the run's error quotes that. */
function valueText(option: Option, value: unknown): string | undefined {
  if (option.kind === 'choice') return option.choices.find((choice) => choice.value === value)?.label;
  if (typeof value === 'number') return formatNumber(value);
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (option.kind !== 'method' || !v.is(MethodSchema, value)) return undefined;
  return tryReading(() => resolveMethod(value).name).value;
}

/** One quiet line for the options that are set in the card's menu. A click takes one off. */
export function SetOptions({ index, run, options }: { index: number; run: Run; options: ShownOption[] }) {
  if (options.length === 0) return null;
  return (
    <div className="set-options small-print" role="group" aria-label="Other options that are set">
      {options.map(({ name, option }) => {
        const value = valueText(option, run[name]) ?? '?';
        const text = name === 'rtol' || name === 'atol' ? `${name} ${value}` : `${option.label}: ${value}`;
        const patch = { scheme: shownScheme(run).id, ...option.when, [name]: undefined };
        return (
          <button
            key={name}
            type="button"
            aria-label={`Remove ${text}`}
            title={`${option.help} Click to remove it.`}
            onClick={() => change(changeRun(index, patch))}
          >
            {text}
            <Icon name="close" />
          </button>
        );
      })}
    </div>
  );
}
