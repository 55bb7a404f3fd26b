import { findMethod, METHODS, type CatalogMethod } from '../../catalog/methods.ts';
import { plural } from '../../core/base/format.ts';
import { tryReading } from '../../core/base/input-error.ts';
import { resolveMethod } from '../../scene/resolve.ts';
import type { MethodRef } from '../../scene/schema.ts';
import { useSavedMethods } from '../../state/scene/saved-methods.ts';
import { Picker } from '../../ui/overlays/picker.tsx';
import { change } from '../page-scene.ts';
import { TABLEAU_PANELS } from '../layout/views.ts';

function itemOf({ id, name, group, order, embeddedOrder, stages, source, provenance }: CatalogMethod) {
  return {
    id,
    name,
    group,
    facts: `order ${order}${embeddedOrder === null ? '' : `(${embeddedOrder})`} · ${plural(stages, 'stage')}`,
    description: provenance === 'printed' ? source : `${source} · ${provenance}`,
  };
}

const ITEMS = METHODS.filter(({ aliasOf }) => !aliasOf).map(itemOf);

const OWN_GROUP = 'Your methods';

const TYPE_YOUR_OWN = {
  id: 'own',
  name: 'Type your own tableau…',
  group: OWN_GROUP,
  description: 'Edit this one, paste another or open a file.',
};

function showTableauOf(run: number): void {
  change((scene) => ({
    ...scene,
    panels: TABLEAU_PANELS,
    cursor: scene.cursor.run === run ? scene.cursor : { run, attempt: 1, frame: 0 },
  }));
}

interface MethodPickerProps {
  value: MethodRef;
  /** The run whose own method this is, if it is one that the tableau panel can edit. */
  run?: number;
  /** A group of the catalogue to list before the others. */
  firstGroup?: string;
  onPick: (method: MethodRef) => void;
}

export function MethodPicker({ value, run, firstGroup, onPick }: MethodPickerProps) {
  const saved = useSavedMethods().map((method, i) => ({ id: `own-${i}`, method }));
  const items = [
    ...saved.map(({ id, method: { name } }) => ({
      id,
      name,
      group: OWN_GROUP,
      description: 'Saved in this browser.',
    })),
    ...(run === undefined ? [] : [TYPE_YOUR_OWN]),
    ...ITEMS.filter(({ group }) => group === firstGroup),
    ...ITEMS.filter(({ group }) => group !== firstGroup),
  ];
  const id =
    typeof value === 'string'
      ? (findMethod(value)?.aliasOf ?? value)
      : saved.find(({ method }) => method.name === value.name && method.tableau === value.tableau)?.id;
  const name = tryReading(() => resolveMethod(value).name).value;

  function pick(picked: string): void {
    if (picked === TYPE_YOUR_OWN.id && run !== undefined) showTableauOf(run);
    else onPick(saved.find((item) => item.id === picked)?.method ?? picked);
  }

  const text = name ?? (typeof value === 'string' ? value : 'Your tableau');
  return <Picker noun="method" items={items} value={id} text={text} onPick={pick} />;
}
