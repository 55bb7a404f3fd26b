import { memo } from 'react';
import type { Layout } from '../viewport.ts';

/** Grid lines and tick labels. */
export const Axes = memo(function Axes({ layout }: { layout: Layout }) {
  const { x, y, width, height, em, xTicks, xLabels, yTicks } = layout;
  const crisp = (pixel: number) => Math.round(pixel) + 0.5;
  const grid = [
    ...xTicks.map(({ value }) => `M${crisp(x(value))},0V${height}`),
    ...yTicks.map(({ value }) => `M0,${crisp(y(value))}H${width}`),
  ];
  return (
    <g className="axes" aria-hidden="true">
      <path className="grid" d={grid.join('')} />
      <path className="spine" d={`M0.5,0V${crisp(height)}H${width}`} />
      {xLabels.map(({ value, text }) => (
        <text key={value} x={x(value)} y={height + 1.2 * em} textAnchor="middle">
          {text}
        </text>
      ))}
      {yTicks.map(({ value, text }) => (
        <text key={value} x={-0.45 * em} y={y(value) + 0.3 * em} textAnchor="end">
          {text}
        </text>
      ))}
    </g>
  );
});
