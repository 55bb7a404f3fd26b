let isButtonDown = false;
let presses = 0;
const waiting = new Set<() => void>();

/** Whether the user has hold of something, so that the next change is at most a frame away. */
export const isDragging = (): boolean => isButtonDown;

/** How often a pointer has gone down, which tells one drag from the next. */
export const pressCount = (): number => presses;

/** Calls `listener` when the user lets go. Returns the way to stop waiting. */
export function onLettingGo(listener: () => void): () => void {
  waiting.add(listener);
  return () => void waiting.delete(listener);
}

/** A menu can swallow the release of a button. So only the main button counts, and a key ends the drag too. */
function follow(event: Event): void {
  if (event.type === 'pointerdown') presses++;
  isButtonDown = event instanceof PointerEvent && event.buttons === 1;
  if (isButtonDown) return;
  for (const listener of waiting) {
    waiting.delete(listener);
    listener();
  }
}

export function followPointer(): void {
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'keydown'])
    addEventListener(type, follow, { capture: true });
}
