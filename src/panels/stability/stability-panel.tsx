import { complex, scale } from '../../core/linalg/complex.ts';
import { formatNumber, numberTex } from '../../core/base/format.ts';
import type { Trail } from '../../core/studies/stability/run-stability.ts';
import { Key } from '../../plot/marks/legend.tsx';
import { useStudies } from '../../state/studies/studies.ts';
import { AfterPicture } from '../../ui/after-picture.tsx';
import { INK, MUTED, runColour } from '../../ui/theme/colours.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { Blank, Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { plainName, RunKey, RunSelect } from '../../panel-kit/run-labels.tsx';
import { captionOf } from './caption.ts';
import { complexTex, Marks, TrailDots, ZerosAndPoles } from './marks.tsx';
import { useOptions, type Options } from './options.tsx';
import { pointOf, StableSet } from '../../panel-kit/complex-plane/region.tsx';
import { ComplexPlot } from '../../panel-kit/complex-plane/complex-plot.tsx';
import { pulledIn, useViewport } from '../../plot/viewport.ts';
import { Handle } from '../../plot/interaction/handle.tsx';
import { useTestPoint } from '../../panel-kit/complex-plane/test-point.ts';
import { ModulusShading, OrderStar } from './shadings.tsx';
import { StepLimits } from './step-limits.tsx';
import { useRunRegions, windowOn, type RunRegion } from './subjects.ts';
import '../../panel-kit/complex-plane/run-notes.css';

/** The trail of each subject. One that was worked out for another run is not shown in its place. */
function useTrails(subjects: RunRegion[], wanted: boolean): { trails: (Trail | undefined)[]; busy: boolean } {
  const requests = wanted ? subjects.map(({ run }) => run.request) : [];
  const { answers, busy } = useStudies('trail', requests);
  const trails = answers.map((answer, i) =>
    JSON.stringify(answer?.input) === JSON.stringify(requests[i]) ? answer?.report : undefined,
  );
  return { trails, busy };
}

function Legend({ subjects, options }: { subjects: RunRegion[]; options: Options }) {
  const hasPoles = subjects.some(({ region }) => region.R?.poles.length);
  const hasEmbedded = subjects.some(({ embedded }) => embedded);
  return (
    <>
      {hasEmbedded && <Key stroke={{ colour: MUTED, dash: 'dashed' }}>embedded</Key>}
      {options.roots && subjects.some(({ region }) => region.R) && (
        <Key marker={{ colour: MUTED, hollow: true }}>zero</Key>
      )}
      {options.roots && hasPoles && <Key marker={{ colour: MUTED, shape: 'cross' }}>pole</Key>}
      {options.picture === 'star' ? (
        <Key stroke={{ colour: MUTED, dash: 'dotted' }}>
          <Tex>{'|R| = 1'}</Tex>
        </Key>
      ) : subjects.some(({ run }) => run.problem.delays) ? null : (
        <Key marker={{ colour: MUTED }}>
          {hasEmbedded || options.roots ? (
            <Tex>{'h\\lambda'}</Tex>
          ) : (
            <>
              <Tex>{'z = h\\lambda'}</Tex> at this step{options.trail && ', and its trail'}
            </>
          )}
        </Key>
      )}
    </>
  );
}

function Layers({ subject: { run, region, embedded }, options }: { subject: RunRegion; options: Options }) {
  const colour = runColour(run.index);
  const dash = options.picture === 'star' ? 'dotted' : undefined;
  return (
    <>
      <StableSet amplification={region} colour={colour} dash={dash} shaded={options.picture === 'region'} />
      {embedded && (
        <StableSet amplification={embedded} colour={colour} width={1.3} dash="dashed" shaded={false} />
      )}
      {options.roots && <ZerosAndPoles amplification={region} colour={colour} />}
    </>
  );
}

/** The z of the test equation, which waits at the edge if it is out of view. Only this part redraws as it moves. */
function TestHandle({ divisor }: { divisor: number }) {
  const [z, moveTestPoint] = useTestPoint();
  const at = pulledIn(useViewport(), pointOf(scale(z, 1 / divisor)));
  return (
    <Handle
      at={at}
      label="z of the test equation"
      colour={INK}
      onMove={([re, im]) => moveTestPoint(scale(complex(re, im), divisor))}
    />
  );
}

function StabilityPanel() {
  const { options, menu } = useOptions();
  const { subjects, chosen, scaled, cannotScale, busy: finding, error } = useRunRegions(options);
  const { trails, busy } = useTrails(subjects, options.trail || options.limits);
  const { re, im } = windowOn(subjects, options);
  const variable = scaled ? 'z/m' : 'z';
  const isStar = options.picture === 'star';
  const fault = !isStar && subjects.find((subject) => subject.fault)?.fault;
  const Shading = { region: undefined, modulus: ModulusShading, star: OrderStar }[options.picture];
  const reaches = subjects.map(({ run, stability: { advancing } }) =>
    advancing.realInterval === Infinity
      ? `${plainName(run)} is stable on the whole negative real axis.`
      : advancing.realInterval === 0
        ? `${plainName(run)} is not stable just left of 0.`
        : `${plainName(run)} is stable on the real axis down to ${formatNumber(-advancing.realInterval)}.`,
  );

  return (
    <Panel
      title={isStar ? 'Order star' : 'Stability region'}
      caption={(chosen && error) || fault || captionOf(subjects, options, scaled, cannotScale)}
      busy={busy || finding}
      tools={
        <>
          {Shading && <RunSelect />}
          {menu}
        </>
      }
    >
      {!chosen ? (
        <Blank>{error ?? (finding ? 'Computing…' : undefined)}</Blank>
      ) : (
        <div className="with-notes">
          <ComplexPlot
            subject={scaled ? 'scaled' : undefined}
            variable={variable}
            re={re}
            im={im}
            summary={`Stability regions in the complex plane. ${reaches.join(' ')}`}
            legend={<Legend subjects={subjects} options={options} />}
            readout={([x, y]) => (
              <>
                <Tex>{`${variable} = ${complexTex(complex(x, y))}`}</Tex>
                {subjects.map(({ run, region }) => (
                  <RunKey key={run.index} run={run}>
                    <Tex>{`${region.R ? '|R(z)|' : '\\max|\\zeta|'} = ${numberTex(region.modulus(complex(x, y)))}`}</Tex>
                  </RunKey>
                ))}
                {isStar && <Tex>{`|e^z| = ${numberTex(Math.exp(x * chosen.divisor))}`}</Tex>}
              </>
            )}
          >
            {Shading && <Shading amplification={chosen.region} colour={runColour(chosen.run.index)} />}
            {subjects.map((subject) => (
              <Layers key={subject.run.index} subject={subject} options={options} />
            ))}
            {options.trail &&
              subjects.map(
                ({ run: { index }, divisor }, i) =>
                  trails[i] && (
                    <TrailDots
                      key={index}
                      points={trails[i].points}
                      divisor={divisor}
                      colour={runColour(index)}
                    />
                  ),
              )}
            {!isStar && <Marks subjects={subjects} />}
            {options.exploring && <TestHandle divisor={chosen.divisor} />}
          </ComplexPlot>
          {options.limits && (
            <AfterPicture>
              <StepLimits subjects={subjects} trails={trails} />
            </AfterPicture>
          )}
        </div>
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
