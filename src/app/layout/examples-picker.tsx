import { EXAMPLES, exampleScene } from '../../content/examples/index.ts';
import { notify } from '../../state/scene/notice.ts';
import { visit } from '../../state/scene/visit.ts';
import { Picker } from '../../ui/overlays/picker.tsx';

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
