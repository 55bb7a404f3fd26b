import { useMemo, type ComponentProps, type CSSProperties } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import { NumberField, type NumberFieldProps } from './number-field.tsx';
import { nearestStop, sliderStops, type SliderRange } from './slider-stops.ts';
import { Tex } from '../maths/tex.tsx';
import { useEarlyMoves } from './use-early-moves.ts';

interface RangeProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  max: number;
  value: number;
  onChange: (value: number) => void;
}

/** In em, as in sliders.css. */
const THUMB_WIDTH = 1.15;

/** How far along its way the thumb is, from 0 to 1, when it is under the pointer. */
function shareAt({ clientX }: PointerEvent, input: HTMLInputElement): number {
  const { left, width } = input.getBoundingClientRect();
  // A slide may be scaled.
  const thumb = (THUMB_WIDTH * parseFloat(getComputedStyle(input).fontSize) * width) / input.offsetWidth;
  return Math.max(0, Math.min(1, (clientX - left - thumb / 2) / (width - thumb)));
}

/** A range input over 0, 1, …, `max`, filled up to its thumb. */
export function Range({ max, value, onChange, ...rest }: RangeProps) {
  const takeMovesEarly = useEarlyMoves<HTMLInputElement>((event, input) => {
    const next = Math.round(max * shareAt(event, input));
    if (next !== value) onChange(next);
  });
  return (
    <input
      type="range"
      min={0}
      max={max}
      value={value}
      style={{ '--filled': `${(100 * value) / (max || 1)}%` } as CSSProperties}
      onChange={(event) => onChange(event.target.valueAsNumber)}
      onGotPointerCapture={takeMovesEarly}
      {...rest}
    />
  );
}

interface SliderProps extends NumberFieldProps {
  value: number;
  /** The symbol in front of it. */
  tex: string;
  range: SliderRange;
  help?: string;
}

/** A symbol, a slider, and the number itself, which can be typed and may lie beyond the slider's ends. */
export function Slider({ tex, range, help, ...field }: SliderProps) {
  const { from, to, log, integer } = range;
  const stops = useMemo(() => sliderStops({ from, to, log, integer }), [from, to, log, integer]);
  return (
    <div className="slider" title={help}>
      <Tex>{tex}</Tex>
      <Range
        aria-label={field.label}
        aria-valuetext={formatNumber(field.value)}
        max={stops.length - 1}
        value={nearestStop(stops, field.value)}
        onChange={(index) => field.onChange(stops[index])}
      />
      <NumberField {...field} label={`${field.label}, as a number`} />
    </div>
  );
}
