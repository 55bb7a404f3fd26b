import type { StepDetail } from '../core/stepping/step-detail.ts';

/** One picture in the story of an attempt. `pass` and `stage` index into its `StepDetail`. */
export type Frame =
  | { kind: 'stage'; pass: number; stage: number }
  | { kind: 'sum'; pass: number }
  /** The result beside the true solution, for an attempt that makes no estimate of its own. */
  | { kind: 'local-error'; pass: number }
  | { kind: 'estimate'; pass: number }
  | { kind: 'verdict'; pass: number };

export function framesOf({ passes, estimate, verdict }: StepDetail): Frame[] {
  const frames = passes.flatMap(({ stages }, pass): Frame[] => [
    ...stages.map((_, stage): Frame => ({ kind: 'stage', pass, stage })),
    { kind: 'sum', pass },
  ]);
  const pass = passes.length - 1;
  frames.push({ kind: estimate ? 'estimate' : 'local-error', pass });
  if (verdict) frames.push({ kind: 'verdict', pass });
  return frames;
}

export function frameTitle(frame: Frame, detail: StepDetail): string {
  switch (frame.kind) {
    case 'stage':
      return `Stage ${frame.stage + 1} of ${detail.passes[frame.pass].stages.length}`;
    case 'sum':
      return 'Weighted sum';
    case 'local-error':
      return 'Local error';
    case 'estimate':
      return 'Error estimate';
    case 'verdict':
      return detail.verdict?.accepted ? 'Accepted' : 'Rejected';
  }
}
