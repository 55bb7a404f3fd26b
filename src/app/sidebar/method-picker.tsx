import { findMethod, METHODS, type CatalogMethod } from '../../catalog/methods.ts';
import { plural } from '../../core/base/format.ts';
import { tryReading } from '../../core/base/input-error.ts';
import { resolveMethod } from '../../scene/resolve.ts';
import type { MethodRef } from '../../scene/schema.ts';
import { Picker } from '../../ui/picker.tsx';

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

export function MethodPicker({ value, onPick }: { value: MethodRef; onPick: (method: MethodRef) => void }) {
  const id = typeof value === 'string' ? (findMethod(value)?.aliasOf ?? value) : undefined;
  const name = tryReading(() => resolveMethod(value).name).value;
  return (
    <Picker noun="method" items={ITEMS} value={id} text={name ?? id ?? 'Your tableau'} onPick={onPick} />
  );
}
