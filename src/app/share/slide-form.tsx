import type { ReactNode } from 'react';
import { PANELS } from '../../panels/index.ts';
import { CONTROLS } from '../../scene/schema.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { Check, Segments, Select, toggled } from '../../ui/controls/choices.tsx';
import { THEMES } from '../../ui/theme/colours.ts';
import { change } from '../page-scene.ts';
import type { SlideChoices } from './slide.ts';

const CONTROL_NAMES: Record<(typeof CONTROLS)[number], string> = {
  transport: 'Step buttons',
  sliders: 'Sliders',
  equations: 'Equations',
  runs: 'Methods',
  'panel-tools': 'Panel options',
  caption: 'Title and caption',
};

const STARTS = [
  { value: 'saved', label: 'As it was saved' },
  { value: 'step', label: 'From this step' },
  { value: 'here', label: 'From this stage' },
  { value: 'run', label: 'From the start' },
] as const;

const LENGTHS = [
  { value: 0, label: 'no stepping' },
  ...[1, 2, 3, 5, 10].map((value) => ({ value, label: `over ${value} step${value > 1 ? 's' : ''}` })),
  { value: Infinity, label: 'to the end' },
];

const TEXT_SIZES = [0.8, 0.9, 1, 1.15, 1.3, 1.5, 2];

function Group({ name, layout, children }: { name: string; layout?: string; children: ReactNode }) {
  return (
    <fieldset>
      <legend className="eyebrow">{name}</legend>
      <div className={layout}>{children}</div>
    </fieldset>
  );
}

interface SlideFormProps {
  choices: SlideChoices;
  /** Whether any chosen panel has stages for a clicker to go through. */
  stepping: boolean;
  onChange: (patch: Partial<SlideChoices>) => void;
}

export function SlideForm({ choices, stepping, onChange }: SlideFormProps) {
  const { title, caption, display } = useScene((scene) => scene);
  const { panels, controls, theme, textSize, start, steps } = choices;
  const write = (field: 'title' | 'caption', text: string) =>
    change((scene) => ({ ...scene, [field]: text || undefined }), field);
  const sizes = [...new Set([...TEXT_SIZES, display.textSize, textSize])].toSorted((a, b) => a - b);
  return (
    <div className="slide-form">
      <Group name="Words" layout="share-stack">
        <input
          className="input"
          aria-label="Title"
          placeholder="Title, which also names the file"
          value={title ?? ''}
          onChange={(event) => write('title', event.target.value)}
        />
        <textarea
          className="input"
          aria-label="Caption"
          placeholder="Caption: what should they notice?"
          rows={2}
          value={caption ?? ''}
          onChange={(event) => write('caption', event.target.value)}
        />
      </Group>
      <Group name="Panels" layout="share-checks">
        {PANELS.map(({ id, name }) => (
          <Check
            key={id}
            checked={panels.includes(id)}
            onChange={(wanted) => onChange({ panels: toggled(panels, id, wanted) })}
          >
            {name}
          </Check>
        ))}
      </Group>
      <Group name="The audience gets" layout="share-checks">
        {CONTROLS.map((control) => (
          <Check
            key={control}
            checked={controls.includes(control)}
            onChange={(wanted) => onChange({ controls: toggled(controls, control, wanted) })}
          >
            {CONTROL_NAMES[control]}
          </Check>
        ))}
      </Group>
      <Group name="Theme and text size" layout="share-row">
        <Segments label="Theme" choices={THEMES} value={theme} onChange={(to) => onChange({ theme: to })} />
        <Select
          small
          label="Text size"
          choices={sizes.map((value) => ({ value, label: `${Math.round(100 * value)}%` }))}
          value={textSize}
          onChange={(to) => onChange({ textSize: to })}
        />
      </Group>
      {stepping && (
        <Group name="The clicker goes" layout="share-row">
          <Select
            small
            label="Where the clicker starts"
            choices={STARTS.filter(({ value }) => value !== 'saved' || display.range)}
            value={start}
            onChange={(to) => onChange({ start: to })}
          />
          {start !== 'saved' && (
            <Select
              small
              label="How far the clicker goes"
              choices={LENGTHS}
              value={steps}
              onChange={(to) => onChange({ steps: to })}
            />
          )}
        </Group>
      )}
    </div>
  );
}
