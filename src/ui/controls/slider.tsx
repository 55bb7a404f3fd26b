import { useMemo, type ComponentProps, type CSSProperties } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import { NumberField, type NumberFieldProps } from './number-field.tsx';
import { roundValues } from './round-values.ts';
import { Tex } from '../maths/tex.tsx';

interface RangeProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  max: number;
  value: number;
  onChange: (value: number) => void;
}

/** A range input over 0, 1, …, `max`, filled up to its thumb. */
export function Range({ max, value, onChange, ...rest }: RangeProps) {
  return (
    <input
      type="range"
      min={0}
      max={max}
      value={value}
      style={{ '--filled': `${(100 * value) / (max || 1)}%` } as CSSProperties}
      onChange={(event) => onChange(event.target.valueAsNumber)}
      {...rest}
    />
  );
}

interface SliderRange {
  from: number;
  to: number;
  log?: boolean;
  integer?: boolean;
}

const LINEAR_STOPS = 200;
/** The round numbers of one decade: finely over a few decades, coarsely over many. */
const FINE_DECADE = [
  1, 1.1, 1.2, 1.25, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9,
];
const COARSE_DECADE = [1, 2, 3, 5];
const MANY_DECADES = 5;

function logStops(from: number, to: number): number[] {
  const [first, last] = [Math.floor(Math.log10(from)), Math.ceil(Math.log10(to))];
  const decade = last - first > MANY_DECADES ? COARSE_DECADE : FINE_DECADE;
  const stops = [];
  for (let power = first; power <= last; power++) stops.push(...decade.map((m) => Number(`${m}e${power}`)));
  return stops.filter((stop) => stop >= from && stop <= to);
}

/** The values that a slider can take: round numbers, so that links and typed text stay tidy. */
function sliderStops({ from, to, log, integer }: SliderRange): number[] {
  const stops = log && from > 0 ? logStops(from, to) : roundValues(from, to, LINEAR_STOPS);
  const usable = integer ? stops.filter(Number.isInteger) : stops;
  return usable.length > 0 ? usable : [from];
}

function nearestStop(stops: number[], value: number): number {
  return stops.reduce(
    (best, stop, i) => (Math.abs(stop - value) < Math.abs(stops[best] - value) ? i : best),
    0,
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
