import type { NewtonIteration, Pass } from '../../../core/stepping/step-detail.ts';
import { Arrow } from '../../../plot/marks/arrow.tsx';
import { Markers } from '../../../plot/marks/markers.tsx';
import { stageColour } from '../../../ui/theme/colours.ts';
import type { Projection } from '../../../panel-kit/projection.ts';
import { ROUTE_SECONDS } from './route.tsx';

interface NewtonTrailsProps {
  view: Projection;
  pass: Pass;
  /** The rounds so far, all for the same stages. */
  rounds: NewtonIteration[];
}

/** Where each stage has been, from the first guess Y = y on, with an arrow for the latest correction. */
export function NewtonTrails({ view, pass, rounds }: NewtonTrailsProps) {
  const [{ first, stages }] = rounds;
  return stages.map(({ t }, i) => {
    const colour = stageColour(first + i);
    const trail = [pass.y, ...rounds.map((round) => round.stages[i].Y)].map((Y) => view.point(t, Y));
    return (
      <g key={i}>
        <Markers points={trail.slice(0, -1)} colour={colour} hollow size={0.28} opacity={0.7} />
        <Arrow
          from={trail[rounds.length - 1]}
          to={trail[rounds.length]}
          colour={colour}
          draw={{ delay: 0, duration: ROUTE_SECONDS }}
        />
      </g>
    );
  });
}
