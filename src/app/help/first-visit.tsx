import { useEffect, useState } from 'react';
import * as v from 'valibot';
import { setPage } from '../../scene/edits.ts';
import { OPENING_SCENE } from '../../scene/opening.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { recall, tryToStore } from '../../state/scene/storage.ts';
import { Button } from '../../ui/controls/button.tsx';
import { change, currentScene } from '../page-scene.ts';
import './help.css';

const SEEN = 'stagecraft.visited';

const isFirstVisit = (): boolean => currentScene() === OPENING_SCENE && !recall(SEEN, v.unknown());

const rememberVisit = (): void => tryToStore(SEEN, 1);

/** One line for a newcomer who came without a link. */
export function FirstVisitHint() {
  const [shown, setShown] = useState(isFirstVisit);
  useEffect(() => {
    if (shown) rememberVisit();
  }, [shown]);
  const onFirstScreen = useScene(
    ({ panels, lesson }) => !lesson && panels.join() === OPENING_SCENE.panels.join(),
  );
  if (!shown || !onFirstScreen) return null;
  return (
    <section className="first-visit" aria-label="Welcome">
      <p>
        <strong>Watch a step being built.</strong> Press <kbd>→</kbd> or Play for the next stage, or change
        anything.
      </p>
      <Button small onClick={() => change(setPage('lessons'))}>
        New to this? Start here
      </Button>
      <Button icon="close" label="Dismiss the hint" look="quiet" small onClick={() => setShown(false)} />
    </section>
  );
}
