let isAtRest = false;
let wasAtRest = false;
let frame = 0;

/** Whether a whole frame has passed since the scene last changed. */
export const isResting = (): boolean => isAtRest;

/** Whether the last change found the scene at rest. The next will then probably leave time to spare, too. */
export const cameAfterRest = (): boolean => wasAtRest;

export function noteChange(): void {
  wasAtRest = isAtRest;
  isAtRest = false;
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => (frame = requestAnimationFrame(() => (isAtRest = true))));
}
