import { useStabilities } from '../../panel-kit/complex-plane/use-stabilities.ts';
import { useCursorRun } from '../../state/runs/cursor.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { useChoice, useSwitch } from '../../state/scene/settings.ts';
import { Check, Segments } from '../../ui/controls/choices.tsx';
import { Menu } from '../../ui/overlays/menu.tsx';
import { TEST_EQUATION } from '../../panel-kit/complex-plane/test-point.ts';

const PICTURES = [
  { value: 'region', label: 'Region', help: 'Where a step does not amplify, for every run' },
  { value: 'modulus', label: '|R|', help: 'Shade by how much a step amplifies or damps' },
  { value: 'star', label: 'Order star', help: 'Where a step amplifies more than the true solution does' },
] as const;

/** What the panel shows. Beside the test equation it is the main exhibit, and shows more from the start. */
export function useOptions() {
  const exploring = useScene(({ panels }) => panels.includes(TEST_EQUATION));
  const [wanted, setPicture] = useChoice('picture', ['region', 'modulus', 'star']);
  const run = useCursorRun();
  const { known } = useStabilities();
  const starless = wanted === 'star' && known.some((one) => one.run === run && !one.stability.advancing.R);
  const picture = starless ? 'region' : wanted;
  const [embedded, setEmbedded] = useSwitch('embedded', false);
  const [roots, setRoots] = useSwitch('roots', picture === 'star');
  const [scaled, setScaled] = useSwitch('scaled', false);
  const [trail, setTrail] = useSwitch('trail', exploring && picture !== 'star');
  const [limits, setLimits] = useSwitch('limits', exploring && picture !== 'star');
  return {
    options: { exploring, picture, starless, embedded, roots, scaled, trail, limits },
    set: { setPicture, setEmbedded, setRoots, setScaled, setTrail, setLimits },
  };
}

export type Options = ReturnType<typeof useOptions>['options'];

export function OptionsMenu() {
  const { options, set } = useOptions();
  return (
    <Menu icon="options" label="Options of the stability plot" look="quiet" small>
      <Segments label="Picture" choices={PICTURES} value={options.picture} onChange={set.setPicture} />
      <Check
        checked={options.embedded}
        onChange={set.setEmbedded}
        help="The row of a pair that does not advance"
      >
        Embedded rows
      </Check>
      <Check checked={options.roots} onChange={set.setRoots}>
        Zeros and poles
      </Check>
      <Check
        checked={options.scaled}
        onChange={set.setScaled}
        help="Compares explicit methods at equal cost. FSAL saves one evaluation a step."
      >
        Scale by evaluations per step
      </Check>
      <Check checked={options.trail} onChange={set.setTrail}>
        Trail of hλ along the run
      </Check>
      <Check checked={options.limits} onChange={set.setLimits}>
        Largest stable step
      </Check>
    </Menu>
  );
}
