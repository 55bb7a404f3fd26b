import { useState } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import { entryName, type Entry } from '../../core/methods/runge-kutta/entries/entries.ts';
import { Range } from '../../ui/controls/slider.tsx';
import { Tex } from '../../ui/maths/tex.tsx';
import { tint } from '../../ui/maths/typeset.ts';
import { colourOf, PART_TEX } from './grid.tsx';
import { stepFor, stepped, type Scrub } from './use-scrub.ts';

const STEPS_EACH_WAY = 50;

function entryTex(entry: Entry): string {
  const indices = entry.part === 'A' ? [entry.i + 1, entry.j + 1] : [entry.i + 1];
  return `${PART_TEX[entry.part]}_{${indices.join(Math.max(...indices) > 9 ? ',' : '')}}`;
}

interface EntrySliderProps {
  entry: Entry;
  value: number;
  disabled: boolean;
  scrub: Scrub;
}

/** A slider about the value of an entry. Let go at either end, it centres itself again. */
export function EntrySlider({ entry, value, disabled, scrub }: EntrySliderProps) {
  const [centre, setCentre] = useState(value);
  const steps = Math.round((value - stepped(centre, 0)) / stepFor(centre));
  if (Math.abs(steps) >= STEPS_EACH_WAY && !scrub.isDragging && centre !== value) setCentre(value);
  return (
    <div className="entry-slider">
      <Tex>{tint(colourOf(entry), entryTex(entry))}</Tex>
      <Range
        aria-label={`Scrub ${entryName(entry)}`}
        aria-valuetext={formatNumber(value)}
        disabled={disabled}
        max={2 * STEPS_EACH_WAY}
        value={STEPS_EACH_WAY + steps}
        onChange={(index) => scrub.to(entry, stepped(centre, index - STEPS_EACH_WAY))}
        onPointerDown={() => {
          if (disabled) return;
          scrub.grab(entry);
          addEventListener('pointerup', scrub.release, { once: true });
        }}
        onPointerCancel={scrub.release}
      />
      <span>{formatNumber(value)}</span>
    </div>
  );
}
