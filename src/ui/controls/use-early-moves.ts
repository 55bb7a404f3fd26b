import { useEffect, useEffectEvent, useState, type SyntheticEvent } from 'react';
import { onLettingGo } from '../../state/scene/dragging.ts';
import { isResting } from '../../state/clock/rest.ts';

/** Tells at once of each drag of the mouse that finds the scene unchanged for a whole frame. Returns the way to stop. */
function followMovesAfterRest(listener: (event: PointerEvent) => void): () => void {
  function onMove(event: Event): void {
    // A finger may yet turn out to be scrolling.
    const isDrag = event instanceof PointerEvent && event.pointerType === 'mouse' && event.buttons !== 0;
    if (isDrag && isResting()) listener(event);
  }
  addEventListener('pointerrawupdate', onMove);
  return () => removeEventListener('pointerrawupdate', onMove);
}

/**
 * A browser holds `pointermove` back until the next frame begins. Where it also sends `pointerrawupdate`, an idle page
 * can compute the picture during that wait. A page that draws in every frame would only do its work twice, and so
 * leaves the move to the usual event, which follows in either case.
 *
 * Returns the `onGotPointerCapture` of the element that is dragged.
 */
export function useEarlyMoves<Dragged extends Element>(
  onMove: (event: PointerEvent, element: Dragged) => void,
): (event: SyntheticEvent<Dragged>) => void {
  const [held, setHeld] = useState<Dragged>();
  const move = useEffectEvent(onMove);
  useEffect(() => held && followMovesAfterRest((event) => move(event, held)), [held]);
  useEffect(() => held && onLettingGo(() => setHeld(undefined)), [held]);
  return ({ currentTarget }) => setHeld(currentTarget);
}
