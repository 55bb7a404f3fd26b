// What any run must own up to, whatever its scheme, and the changes that would help.
import type { Passed } from '../stepping/jumps.ts';
import { HINDRANCES, timeText } from '../stepping/stop.ts';
import type { Plan } from './scheme.ts';
import type { Offer } from './unsuited.ts';

/** The options that were chosen for an explicit pair go with it. */
export const SWITCH_TO_RADAU: Offer = {
  label: 'Switch to Radau IIA',
  run: {
    scheme: 'adaptive',
    method: 'radau-iia-5',
    ...Object.fromEntries(
      ['advance', 'estimate', 'embedding', 'alpha', 'beta'].map((name) => [name, undefined]),
    ),
  },
};

export const landsOnJumps = ({ effective }: Plan): boolean =>
  (effective.discontinuities ?? 'ignore') !== 'ignore';

export function explainPassed({ kind, t }: Passed, { accuracy }: Plan, time: string): string {
  const at = timeText(time, t, 4);
  const promise = accuracy.kind === 'step' ? 'order' : 'tolerance';
  return {
    jump: `The run steps across a jump of f at ${at}, so its error may be far larger than its ${promise} suggests.`,
    pulse: `One step passes over the whole pulse of f near ${at}, so the result may be quite wrong.`,
    sticks: `From ${at} the steps chatter. ${HINDRANCES.sticks}`,
  }[kind];
}

export function offersFor({ kind, timed }: Passed, { effective }: Plan): Offer[] {
  if (!timed) return [];
  const run = { discontinuities: 'land' };
  if (effective.discontinuities) return [{ label: 'Land on the jumps', run }];
  return kind === 'pulse'
    ? [{ label: 'Adapt, and land on the jumps', run: { ...run, scheme: 'adaptive' } }]
    : [];
}
