import { modulus, type Complex } from '../../core/base/complex.ts';
import { formatNumber, numberTex } from '../../core/base/format.ts';
import { boundaryCurves, visibleBounds } from '../../core/stability/boundary.ts';
import { realStabilityInterval } from '../../core/stability/intervals.ts';
import {
  modulusAt,
  stabilityFunction,
  type StabilityFunction,
} from '../../core/stability/stability-function.ts';
import { fit } from '../../plot/axis.ts';
import { Rule } from '../../plot/curve.tsx';
import { isInside, pulledIn, toPixels, useFrame } from '../../plot/frame.ts';
import { Labels, type Label } from '../../plot/labels.tsx';
import { Key } from '../../plot/legend.tsx';
import { Markers } from '../../plot/markers.tsx';
import { Plot } from '../../plot/plot.tsx';
import { useHoverTime, useMoment } from '../../state/cursor.ts';
import { useRuns, type RunView } from '../../state/runs.ts';
import { MUTED, runColour } from '../../ui/colours.ts';
import { Tex } from '../../ui/tex.tsx';
import { Blank, Panel, type PanelEntry } from '../shared/panel.tsx';
import { RunKey, runMarker } from '../shared/run-labels.tsx';
import { rowAcross } from '../shared/trace-series.ts';
import { pointOf, Region } from './region.tsx';
import { spectrumAt } from './spectrum.ts';

interface Subject {
  run: RunView;
  R: StabilityFunction;
  /** hλ at the cursor. */
  spectrum: Complex[];
}

/** |R| may exceed 1 by this much before a point counts as outside. */
const SLACK = 1e-6;

const complexTex = ({ re, im }: Complex): string =>
  im === 0 ? numberTex(re, 3) : `${numberTex(re, 3)} ${im < 0 ? '-' : '+'} ${numberTex(Math.abs(im), 3)}\\,i`;

/** The points hλ. Those beyond the frame are shown hollow at its edge, the furthest with its value. */
function Spectra({ subjects }: { subjects: Subject[] }) {
  const frame = useFrame();
  const inView = (z: Complex) => isInside(frame, toPixels(frame, pointOf(z)));
  const atEdge = (z: Complex) => pulledIn(frame, pointOf(z));
  const labels = subjects.flatMap(({ run, R, spectrum }): Label[] => {
    const colour = runColour(run.index);
    const furthest = spectrum
      .filter((z) => !inView(z))
      .sort((a, b) => modulus(b) - modulus(a))
      .slice(0, 1);
    const limit = -realStabilityInterval(R);
    return [
      ...furthest.map((z) => ({ at: atEdge(z), tex: `h\\lambda = ${complexTex(z)}`, colour })),
      { at: [limit, 0], text: formatNumber(limit), colour, optional: true },
    ];
  });
  return (
    <>
      {subjects.map(({ run, spectrum }) => (
        <g key={run.index} data-run={run.index}>
          <Markers points={spectrum.filter(inView).map(pointOf)} size={0.32} {...runMarker(run)} />
          <Markers
            points={spectrum.filter((z) => !inView(z)).map(atEdge)}
            size={0.32}
            hollow
            {...runMarker(run)}
          />
        </g>
      ))}
      <Labels
        labels={labels}
        avoid={subjects.flatMap(({ R, spectrum }) =>
          [...boundaryCurves(R), ...spectrum.map((z) => [z])].map((curve) => curve.map(pointOf)),
        )}
      />
    </>
  );
}

function captionOf(subjects: Subject[]): string {
  if (subjects.some(({ run }) => run.trace.marks.some(({ kind }) => kind === 'stiff'))) {
    return 'The problem is stiff: $h\\lambda$ is held at the edge of the region, so stability limits the step, not accuracy.';
  }
  if (subjects.some(({ R, spectrum }) => spectrum.some((z) => z.re < 0 && modulusAt(R, z) > 1 + SLACK))) {
    return 'Here $h\\lambda$ is outside the region: this step amplifies what the true solution would damp.';
  }
  return 'Errors shrink if $h\\lambda$ is in the shade, for each eigenvalue $\\lambda$ of $\\partial f/\\partial y$.';
}

function StabilityPanel() {
  const moment = useMoment();
  const hover = useHoverTime();
  const subjects = useRuns().map((run): Subject => {
    const time = hover ?? (moment && moment.detail.t + moment.detail.h / 2);
    const row =
      hover === undefined && run === moment?.run
        ? moment.row
        : time === undefined
          ? undefined
          : rowAcross(run.trace, time);
    return {
      run,
      R: stabilityFunction(run.method, run.plan.weights),
      spectrum: row === undefined ? [] : spectrumAt(run, row),
    };
  });
  const bounds = subjects.map(({ R }) => visibleBounds(R));
  const limits = subjects.map(
    ({ run, R }) =>
      `${run.method.name} is stable on the real axis down to ${formatNumber(-realStabilityInterval(R))}.`,
  );

  return (
    <Panel title="Stability region" caption={captionOf(subjects)}>
      {subjects.length === 0 ? (
        <Blank />
      ) : (
        <Plot
          equal
          x={{ domain: fit([-1, 1, ...bounds.flatMap(({ re }) => re)], 0.1), label: '\\operatorname{Re} z' }}
          y={{ domain: fit(bounds.flatMap(({ im }) => im)), label: '\\operatorname{Im} z' }}
          summary={`Stability regions in the complex plane. ${limits.join(' ')}`}
          legend={
            <Key marker={{ colour: MUTED }}>
              <Tex>{'z = h\\lambda'}</Tex> at this step
            </Key>
          }
          readout={([re, im]) => (
            <>
              <Tex>{`z = ${complexTex({ re, im })}`}</Tex>
              {subjects.map(({ run, R }) => (
                <RunKey key={run.index} run={run}>
                  <Tex>{`|R(z)| = ${numberTex(modulusAt(R, { re, im }))}`}</Tex>
                </RunKey>
              ))}
            </>
          )}
        >
          <Rule x={0} colour={MUTED} opacity={0.5} />
          <Rule y={0} colour={MUTED} opacity={0.5} />
          {subjects.map(({ run, R }) => (
            <Region key={run.index} R={R} colour={runColour(run.index)} />
          ))}
          <Spectra subjects={subjects} />
        </Plot>
      )}
    </Panel>
  );
}

export const stabilityPanel: PanelEntry = {
  id: 'stability',
  name: 'Stability region',
  columns: 1,
  height: 16.5,
  followsCursor: true,
  Component: StabilityPanel,
};
