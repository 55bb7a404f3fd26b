import { EXAMPLES, exampleScene } from '../scene/examples/index.ts';
import { change } from '../state/scene-store.ts';
import { Picker } from '../ui/picker.tsx';

const ITEMS = EXAMPLES.map(({ id, title, group, caption }) => ({
  id,
  name: title,
  group,
  description: caption,
}));

export function ExamplesPicker() {
  const open = (id: string) => change(({ display, lesson }) => ({ ...exampleScene(id), display, lesson }));
  return <Picker noun="scene" items={ITEMS} value={undefined} text="Examples" onPick={open} />;
}
