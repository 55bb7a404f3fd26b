import { useState, type KeyboardEvent } from 'react';
import { isInside, toPixels, useViewport } from '../../plot/viewport.ts';
import { Labels } from '../../plot/marks/labels.tsx';
import { runColour } from '../../ui/theme/colours.ts';
import { describe, placeOf, type Dot } from '../../panel-kit/sweep/sweep-plot.tsx';

const MOVES: Record<string, number | undefined> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** The keyboard's way to the dots of one run: one stop for Tab, arrows along the line, and Enter to pick. */
export function DotPicker({ dots, onPick }: { dots: Dot[]; onPick: (dot: Dot) => void }) {
  const viewport = useViewport();
  const [wanted, setWanted] = useState(0);
  const [focused, setFocused] = useState(false);
  const inView = dots.filter((dot) => isInside(viewport, toPixels(viewport, placeOf(dot, viewport))));
  if (inView.length === 0) return null;
  const index = Math.min(wanted, inView.length - 1);
  const dot = inView[index];
  const at = placeOf(dot, viewport);
  const [cx, cy] = toPixels(viewport, at);
  const colour = runColour(dot.run.index);

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (move) setWanted(Math.max(0, index + move));
    else if (event.key === 'Enter' || event.key === ' ') onPick(dot);
    else return;
    event.preventDefault();
  }

  return (
    <>
      <g
        className="handle"
        role="slider"
        tabIndex={0}
        aria-label={`Points of run ${dot.run.index + 1}. Enter opens one.`}
        aria-valuemin={1}
        aria-valuemax={inView.length}
        aria-valuenow={index + 1}
        aria-valuetext={describe(dot)}
        style={{ color: colour, pointerEvents: 'none' }}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
        onKeyDown={onKeyDown}
      >
        <circle className={focused ? 'halo' : 'reach'} cx={cx} cy={cy} r={0.75 * viewport.em} />
      </g>
      {focused && <Labels labels={[{ at, text: dot.text, colour }]} />}
    </>
  );
}
