let isButtonDown = false;

/** Whether the user has hold of something, so that the next change is at most a frame away. */
export const isDragging = (): boolean => isButtonDown;

export function followPointer(): void {
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(type, ({ buttons }) => (isButtonDown = buttons !== 0), { capture: true });
}
