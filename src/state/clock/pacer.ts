import { afterNextFrame } from './next-frame.ts';

/** After showing progress the page rests this many times as long as that took, and so stays free for input. */
const REST = 3;

/**
 * Returns a way to ask for `show`, which is then called only as often as the page can afford. It gets a task of its
 * own: together with a frame's layout and painting it would make a long one.
 */
export function paced(show: () => void): () => void {
  let isReady = true;
  let isWanted = false;

  function wake(): void {
    isReady = true;
    if (isWanted) ask();
  }

  function showAndRest(): void {
    const start = performance.now();
    isWanted = false;
    show();
    afterNextFrame(() => setTimeout(wake, REST * (performance.now() - start)));
  }

  function ask(): void {
    isWanted = true;
    if (isReady) setTimeout(showAndRest);
    isReady = false;
  }

  return ask;
}
