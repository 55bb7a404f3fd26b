import type { Problem } from '../../expression/problem.ts';
import { MOST_SWITCHES, switchLandings, type Landing } from '../../stepping/control/landings.ts';
import type { Values } from '../options.ts';
import type { OPTIONS } from './options.ts';

const STATE_NOTE =
  'Where f changes its formula depends on the solution, so that time is not known beforehand and cannot be landed on. The error test alone deals with it.';
const MANY_NOTE = 'f changes its formula so often that some of those times may have been missed.';
const BUG_NOTE =
  'This run has a bug on purpose: a stage that falls on a jump may use the formula of the other side.';

/** The stops that the option `discontinuities` asks for, and whether each step keeps to one formula of f. */
export function treatJumps(
  problem: Problem,
  mode: Values<typeof OPTIONS>['discontinuities'],
): { landings: Landing[]; oneBranch: boolean; notes: string[] } {
  if (mode === 'ignore') return { landings: [], oneBranch: false, notes: [] };
  const { switches } = problem;
  const timed = switches.some(({ dependsOnState }) => !dependsOnState);
  const landings = switchLandings(problem, mode === 'land');
  const notes = [
    ...(switches.some(({ dependsOnState }) => dependsOnState) ? [STATE_NOTE] : []),
    ...(landings.length >= MOST_SWITCHES ? [MANY_NOTE] : []),
    ...(timed && mode === 'land-wrong-branch' ? [BUG_NOTE] : []),
  ];
  return { landings, oneBranch: timed && mode === 'land', notes };
}
