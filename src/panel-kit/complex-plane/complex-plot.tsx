import type { Interval } from '../../plot/axes/axis.ts';
import { Rule } from '../../plot/marks/curve.tsx';
import { Plot, type PlotProps } from '../../plot/plot.tsx';
import { MUTED } from '../../ui/theme/colours.ts';

interface ComplexPlotProps extends Omit<PlotProps, 'x' | 'y' | 'equal'> {
  /** In TeX. */
  variable: string;
  re: Interval;
  im: Interval;
}

/** The plane of a complex variable, with equal units and both axes drawn through 0. */
export function ComplexPlot({ variable, re, im, children, ...plot }: ComplexPlotProps) {
  return (
    <Plot
      equal
      x={{ domain: re, label: `\\operatorname{Re} ${variable}` }}
      y={{ domain: im, label: `\\operatorname{Im} ${variable}` }}
      {...plot}
    >
      <Rule x={0} colour={MUTED} opacity={0.5} />
      <Rule y={0} colour={MUTED} opacity={0.5} />
      {children}
    </Plot>
  );
}
