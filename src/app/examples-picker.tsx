import { EXAMPLES, exampleScene } from '../scene/examples/index.ts';
import { notify } from '../state/notice.ts';
import { visit } from '../state/visit.ts';
import { Picker } from '../ui/picker.tsx';

const ITEMS = EXAMPLES.map(({ id, title, group, caption }) => ({
  id,
  name: title,
  group,
  description: caption,
}));

function open(id: string): void {
  notify(undefined);
  visit(({ display, lesson }) => ({ ...exampleScene(id), display, lesson }));
}

export function ExamplesPicker() {
  return <Picker noun="scene" items={ITEMS} value={undefined} text="Examples" onPick={open} />;
}
