import {
  otherResultOf,
  type NewtonIteration,
  type Pass,
  type Remark,
  type StepDetail,
} from '../../core/stepping/step-detail.ts';

/** One picture in the story of an attempt. `pass` and `stage` index into its `StepDetail`. */
export type Frame =
  | { kind: 'stage'; pass: number; stage: number }
  /** Round `round` of Newton's method, counted from 1, on the stages from `stage` on. */
  | { kind: 'newton'; pass: number; stage: number; round: number }
  /** An attempt that has no second result is shown beside the true solution: its local error. */
  | { kind: 'sum' | 'local-error' | 'estimate' | 'verdict'; pass: number }
  | { kind: 'remark'; pass: number; remark: Remark };

/** Of a longer iteration, only these first rounds and the last get a frame. */
const MOST_ROUNDS_SHOWN = 7;

/** The rounds of Newton's method on the stages that are solved together from `stage` on. */
export const roundsOf = ({ newton }: Pass, stage: number): NewtonIteration[] =>
  newton?.iterations.filter(({ first }) => first === stage) ?? [];

function framesOfPass(of: Pass, pass: number): Frame[] {
  const frames: Frame[] = [];
  for (let stage = 0; stage < of.stages.length; stage++) {
    const rounds = roundsOf(of, stage);
    for (let round = 1; round <= rounds.length; round++) {
      if (round <= MOST_ROUNDS_SHOWN || round === rounds.length)
        frames.push({ kind: 'newton', pass, stage, round });
    }
    if (
      of.newton?.converged === false &&
      rounds.includes(of.newton.iterations[of.newton.iterations.length - 1])
    )
      return frames;
    frames.push({ kind: 'stage', pass, stage });
  }
  return of.unfinished ? frames : [...frames, { kind: 'sum', pass }];
}

export function framesOf(detail: StepDetail): Frame[] {
  const { passes, verdict, remarks = [] } = detail;
  const remarksAfter = (frame: Frame) =>
    remarks
      .filter(
        ({ after }) =>
          after?.pass === frame.pass &&
          (frame.kind === 'stage'
            ? after.stage === frame.stage
            : frame.kind === 'sum' && after.stage === undefined),
      )
      .map((remark): Frame => ({ kind: 'remark', pass: frame.pass, remark }));
  const frames = passes
    .flatMap(framesOfPass)
    .flatMap((frame) => [frame, ...remarksAfter(frame)])
    .filter(({ kind, pass }) => kind !== 'stage' || !passes[pass].stagesGiven);
  const pass = passes.length - 1;
  if (otherResultOf(detail) && !passes[pass].unfinished) frames.push({ kind: 'estimate', pass });
  else if (remarks.length === 0) frames.push({ kind: 'local-error', pass });
  if (verdict) frames.push({ kind: 'verdict', pass });
  for (const remark of remarks) if (!remark.after) frames.push({ kind: 'remark', pass, remark });
  return frames;
}

export function frameTitle(frame: Frame, detail: StepDetail): string {
  const pass = detail.passes[frame.pass];
  switch (frame.kind) {
    case 'stage':
      return pass.rows[frame.stage].title;
    case 'newton':
      return `Newton round ${frame.round} of ${roundsOf(pass, frame.stage).length}`;
    case 'sum':
      return pass.results[pass.advancing].title;
    case 'local-error':
      return 'Local error';
    case 'estimate':
      return 'Error estimate';
    case 'remark':
      return frame.remark.title;
    case 'verdict':
      return detail.verdict?.accepted ? 'Accepted' : 'Rejected';
  }
}
