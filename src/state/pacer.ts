import { inNextFrame } from './next-frame.ts';

/** After showing progress the page rests this many times as long as that took, and so stays free for input. */
const REST = 3;

/** Returns a way to ask for `show`, which is then called only as often as the page can afford. */
export function paced(show: () => void): () => void {
  let isResting = false;
  let isWanted = false;

  function wake(): void {
    isResting = false;
    if (isWanted) ask();
  }

  function showAndRest(): void {
    const start = performance.now();
    isWanted = false;
    isResting = true;
    show();
    // The frame is drawn before the next timer fires.
    setTimeout(() => setTimeout(wake, REST * (performance.now() - start)));
  }

  function ask(): void {
    isWanted = true;
    if (!isResting) inNextFrame(showAndRest);
  }

  return ask;
}
