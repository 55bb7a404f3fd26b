import { useStabilities } from '../../panel-kit/complex-plane/use-stabilities.ts';
import { useCursorRun } from '../../state/runs/cursor.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { useChoice } from '../../state/scene/settings.ts';
import { Segments } from '../../ui/controls/choices.tsx';
import { Menu } from '../../ui/overlays/menu.tsx';
import { TEST_EQUATION } from '../../panel-kit/complex-plane/test-point.ts';
import { useCheck } from '../../panel-kit/controls.tsx';

const PICTURES = [
  { value: 'region', label: 'Region', help: 'Where a step does not amplify, for every run' },
  { value: 'modulus', label: '|R|', help: 'Shade by how much a step amplifies or damps' },
  { value: 'star', label: 'Order star', help: 'Where a step amplifies more than the true solution does' },
] as const;

/** What the panel shows, and its menu. Beside the test equation it is the main exhibit, and shows more from the start. */
export function useOptions() {
  const exploring = useScene(({ panels }) => panels.includes(TEST_EQUATION));
  const [wanted, setPicture] = useChoice('picture', ['region', 'modulus', 'star']);
  const run = useCursorRun();
  const { known } = useStabilities();
  const starless = wanted === 'star' && known.some((one) => one.run === run && !one.stability.advancing.R);
  const picture = starless ? 'region' : wanted;
  const [embedded, embeddedCheck] = useCheck(
    'embedded',
    'Embedded rows',
    false,
    'The row of a pair that does not advance',
  );
  const [roots, rootsCheck] = useCheck('roots', 'Zeros and poles', picture === 'star');
  const [scaled, scaledCheck] = useCheck(
    'scaled',
    'Scale by evaluations per step',
    false,
    'Compares explicit methods at equal cost. FSAL saves one evaluation a step.',
  );
  const [trail, trailCheck] = useCheck('trail', 'Trail of hλ along the run', exploring && picture !== 'star');
  const [limits, limitsCheck] = useCheck('limits', 'Largest stable step', exploring && picture !== 'star');
  const menu = (
    <Menu icon="options" label="Options of the stability plot" look="quiet" small>
      <Segments label="Picture" choices={PICTURES} value={picture} onChange={setPicture} />
      {embeddedCheck}
      {rootsCheck}
      {scaledCheck}
      {trailCheck}
      {limitsCheck}
    </Menu>
  );
  return { options: { exploring, picture, starless, embedded, roots, scaled, trail, limits }, menu };
}

export type Options = ReturnType<typeof useOptions>['options'];
