import { create } from 'zustand';
import { pause } from '../../state/clock/playback.ts';
import { keepWorkers, setAwake } from '../../worker/submit.ts';
import { currentScene, watchScene } from '../page-scene.ts';

/** A deck has this long to say that a new frame is on another slide, before the frame starts work. */
const DECK_GRACE_MS = 120;

/** `shown` is false only for an embed that nobody can see. `everShown` stays true once it has been seen. */
export const useVisibility = create(() => ({ shown: false, everShown: false }));

/** Only a frame can be out of view. */
let inView = parent === window;
let onSlide: boolean | undefined;

function update(): void {
  const { embed } = currentScene().display;
  const seen = inView && onSlide === true && innerWidth > 0 && innerHeight > 0 && !document.hidden;
  const shown = seen || !embed;
  setAwake(shown);
  keepWorkers(!embed);
  if (shown === useVisibility.getState().shown) return;
  useVisibility.setState(shown ? { shown, everShown: true } : { shown });
  if (!shown) pause();
}

/** A slide that a deck keeps in place but transparent looks visible from inside, so the deck has to say. */
export function setOnSlide(shown: boolean): void {
  onSlide = shown;
  update();
}

/** From now on a hidden embed does no work. */
export function followVisibility(): void {
  if (parent === window) onSlide = true;
  else setTimeout(() => setOnSlide(onSlide ?? true), DECK_GRACE_MS);
  new IntersectionObserver((entries) => {
    inView = entries.at(-1)?.isIntersecting ?? false;
    update();
  }).observe(document.documentElement);
  addEventListener('resize', update);
  // Whatever the deck said, a frame that is being clicked is on show.
  addEventListener('pointerdown', () => setOnSlide(true), true);
  document.addEventListener('visibilitychange', update);
  watchScene(update);
}
