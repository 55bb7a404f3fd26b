import { nearIds } from '../catalog/methods/near-ids.ts';

/** What MATLAB, SciPy, Julia and people call some of our fields, without capitals or punctuation. */
const OTHER_NAMES: Record<string, string> = {
  h: 'dt dx step stepsize timestep deltat fixedstep',
  steps: 'n nsteps numsteps stepcount',
  rtol: 'reltol tol tolerance relativetolerance epsrel eps',
  atol: 'abstol absolutetolerance epsabs',
  firstStep: 'initialstep h0 dt0 hinit',
  maxStep: 'dtmax hmax maxdt maxstepsize',
  maxSteps: 'maxiters maxiter mxstep nmax',
  method: 'solver alg algorithm integrator',
  scheme: 'adaptive mode',
  equations: 'ode odes odefun rhs f fun system eqs text',
  problem: 'ivp model',
  runs: 'run methods solvers',
  panels: 'panel view views plots',
  panel: 'view plot',
  title: 'name',
  name: 'title label',
  caption: 'description',
  summary: 'description',
  text: 'body content',
  ask: 'prompt',
  explain: 'explanation',
  within: 'tolerance tol',
  attempt: 'step',
  frame: 'stage',
  textSize: 'fontsize',
};

/** Among names this short, any two are a slip of the finger apart. */
const SHORTEST_GUESS = 3;
const LONGEST_QUOTE = 40;

export const simplified = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

export const quoted = (name: string): string =>
  `“${name.length > LONGEST_QUOTE ? `${name.slice(0, LONGEST_QUOTE)}…` : name}”`;

/** The one of `known` that `name` is, but for its capitals and punctuation, or that other solvers call so. */
export function sameName(name: string, known: readonly string[]): string | undefined {
  const simple = simplified(name);
  return (
    known.find((ours) => simplified(ours) === simple) ??
    known.find((ours) => OTHER_NAMES[ours]?.split(' ').includes(simple))
  );
}

export function didYouMean(name: string, known: readonly string[]): string | undefined {
  const candidates = name.length < SHORTEST_GUESS ? [] : known.map((id) => ({ id, name: id }));
  const nearest = sameName(name, known) ?? nearIds(name, candidates).at(0);
  return nearest && `Did you mean “${nearest}”?`;
}

/** The warning for an id that is none of `ids`, if it is near one of them. */
export function misspelt(noun: string, id: string, ids: readonly string[]): string | undefined {
  const advice = !ids.includes(id) && didYouMean(id, ids);
  return advice ? `There is no ${noun} called ${quoted(id)}. ${advice}` : undefined;
}

/** The warning for a name that means nothing at `place`. */
export const unknownName = (place: string, name: string, advice?: string): string =>
  `In ${place}, ${quoted(name)} is unknown here and is ignored.${advice ? ` ${advice}` : ''}`;

const MOST_WARNINGS = 30;

/** A warning for each fault. Past a limit they are only counted, since a file could hold a hundred thousand. */
export function warningsFor<Fault>(faults: readonly Fault[], describe: (fault: Fault) => string): string[] {
  const more = faults.length - MOST_WARNINGS;
  const warnings = faults.slice(0, MOST_WARNINGS).map(describe);
  return more > 0 ? [...warnings, `Other names are ignored too: ${more} more.`] : warnings;
}
