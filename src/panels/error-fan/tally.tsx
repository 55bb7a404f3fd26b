import { Arrow } from '../../plot/marks/arrow.tsx';
import { Curve } from '../../plot/marks/curve.tsx';
import { INK, MUTED } from '../../ui/theme/colours.ts';

/** Places across the margin beyond the end, as shares of the interval. */
export const MARGIN = { first: 0.015, last: 0.17, serif: 0.185, bracket: 0.2, edge: 0.23 };
/** With more shares than this there is no room for arrowheads. */
const MOST_ARROWS = 14;

interface TallyProps {
  /** Where the ribs end, the true solution first. */
  ends: number[];
  /** The time that lies a share of the interval beyond the end. */
  beyond: (share: number) => number;
  chosen: number;
  colour: string;
}

/** The shares of the steps laid head to tail, each a little further out, and a bracket round their sum. */
export function Tally({ ends, beyond, chosen, colour }: TallyProps) {
  const count = ends.length - 1;
  const across = (j: number) => beyond(MARGIN.first + ((MARGIN.last - MARGIN.first) * (j + 0.5)) / count);
  const [truth, result] = [ends[0], ends[count]];
  const [serif, bracket] = [beyond(MARGIN.serif), beyond(MARGIN.bracket)];
  return (
    <g data-role="tally">
      {ends.map((y, j) => (
        <Curve
          key={j}
          points={[
            [j === 0 || count <= MOST_ARROWS ? beyond(0) : across(j - 1), y],
            [j === 0 || j === count ? serif : across(j), y],
          ]}
          colour={MUTED}
          width={0.7}
          opacity={0.5}
        />
      ))}
      {ends.slice(1).map((y, j) => {
        const stroke = j === chosen ? { colour: INK, width: 2.8 } : { colour, width: 1.6 };
        const t = across(j);
        return count <= MOST_ARROWS ? (
          <Arrow key={j} from={[t, ends[j]]} to={[t, y]} {...stroke} />
        ) : (
          <Curve key={j} points={[ends[j], y].map((end) => [t, end])} {...stroke} />
        );
      })}
      <Curve
        points={[
          [serif, truth],
          [bracket, truth],
          [bracket, result],
          [serif, result],
        ]}
        colour={INK}
      />
    </g>
  );
}
