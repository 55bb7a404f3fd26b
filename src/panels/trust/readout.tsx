import { formatNumber, numberTex } from '../../core/base/format.ts';
import { regionOf, REGIONS } from '../../core/schemes/three-grids/regions.ts';
import type { TrustPoint } from '../../core/studies/error/trust.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { Tex } from '../../ui/maths/tex.tsx';

export const [R_EST, R_TRUE] = ['r_\\text{est}', 'r_\\text{true}'];

/** A ratio alone can mislead, so the estimate is shown beside the value that it is the error of. */
export function Readout({ run: { problem, trace }, point }: { run: RunView; point: TrustPoint }) {
  const { t, row, component, estimate, rEst, rTrue, measurable } = point;
  const value = `${problem.states[component].tex} = ${numberTex(trace.y(row, component), 3)}`;
  return (
    <>
      <span>
        {problem.time.text} = {formatNumber(t, 3)}
        {measurable && `: ${REGIONS[regionOf(rTrue, rEst)].name}`}
      </span>
      <Tex>{`${value},\\ \\text{est}_2 = ${numberTex(estimate, 3)}`}</Tex>
      <Tex>{`${R_EST} = ${numberTex(rEst, 3)}${measurable ? `,\\ ${R_TRUE} = ${numberTex(rTrue, 3)}` : ''}`}</Tex>
    </>
  );
}
