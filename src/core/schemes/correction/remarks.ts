import { numberTex } from '../../base/format.ts';
import type { Line, Remark } from '../../stepping/step-detail.ts';
import type { Leg } from './technique.ts';

/** Enough digits to show where two solutions part. */
export const fine = (x: number): string => numberTex(x, 10);

/** The last frame of every technique: the estimate, and where it puts the true solution. */
export function estimateRemark(
  { to }: Leg,
  estimate: Float64Array,
  sentence: string,
  formula: string,
): Remark {
  const result = { t: to.t, y: to.y.slice() };
  const corrected = { t: to.t, y: to.y.map((y, i) => y - estimate[i]) };
  const lines = (i: number): Line[] => [
    { left: '\\varepsilon_{n+1}', right: formula },
    { right: numberTex(estimate[i]) },
    { left: 'y_{n+1} - \\varepsilon_{n+1}', right: fine(corrected.y[i]) },
  ];
  return {
    title: 'Global error',
    sentence: `${sentence} The run goes on from $y_{n+1}$, uncorrected.`,
    lines,
    points: [
      { ...result, tex: 'y_{n+1}' },
      { ...corrected, tex: 'y_{n+1} - \\varepsilon_{n+1}' },
    ],
  };
}

/** Puts numbers for the subscripts n and n + 1, as the other frames of step n + 1 have them. */
export function numbered(remark: Remark, n: number): Remark {
  const fill = (tex: string) =>
    tex
      .replaceAll('_{n+1}', `_{${n + 1}}`)
      .replaceAll('_{n+1/2}', `_{${n}+1/2}`)
      .replaceAll('_n', `_{${n}}`);
  return {
    ...remark,
    sentence: fill(remark.sentence),
    lines: (i) =>
      remark.lines(i).map(({ left, right }) => ({ left: left && fill(left), right: fill(right) })),
    points: remark.points?.map((point) => ({ ...point, tex: fill(point.tex) })),
  };
}
