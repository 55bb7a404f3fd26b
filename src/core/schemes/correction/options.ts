import { OPTIONS as ADAPTIVE } from '../adaptive/options.ts';
import { OPTIONS as BLOCK } from '../block/options.ts';
import { fixed } from '../fixed.ts';
import type { Option, Options, Values } from '../options.ts';

/** Beyond this, a polynomial through evenly spaced points amplifies rounding more than it gains in order. */
const HIGHEST_DEGREE = 16;

const when = <O extends Option>(option: O, condition: Record<string, string>): O => ({
  ...option,
  when: condition,
});
const equal = { pace: 'equal' };
const adaptive = { pace: 'adaptive' };
const usual = { ...adaptive, control: 'usual' };
const blocks = { ...adaptive, control: 'block' };

export const OPTIONS = {
  technique: {
    kind: 'choice',
    label: 'Technique',
    help: 'Solve an equation for the error itself, solve a neighbouring problem whose error is known, or solve again with half steps.',
    prominent: true,
    choices: [
      { value: 'correction', label: 'Correction' },
      { value: 'zadunaisky', label: 'Zadunaisky' },
      { value: 'richardson', label: 'Richardson' },
    ],
  },
  integrator: {
    kind: 'method',
    label: 'Error integrator',
    help: 'The explicit method that solves the equation of the error. Five were designed for this job.',
    prominent: true,
    when: { technique: 'correction' },
    default: 'vieira-estimator-5-s8',
    firstGroup: 'Error integrators',
  },
  nu: {
    kind: 'number',
    label: 'Steps in a group',
    tex: '\\nu',
    help: 'One polynomial of this degree spans this many steps. It must be more than the order of the method.',
    prominent: true,
    when: { technique: 'zadunaisky' },
    min: 1,
    max: HIGHEST_DEGREE,
    integer: true,
    slider: { from: 1, to: HIGHEST_DEGREE },
  },
  pace: {
    kind: 'choice',
    label: 'Steps of the method',
    help: 'The estimate follows these steps and never alters them.',
    choices: [
      { value: 'equal', label: 'Equal' },
      { value: 'adaptive', label: 'Adaptive' },
    ],
  },
  curve: {
    kind: 'choice',
    label: 'Interpolant',
    help: 'The curve P through each step. A method with no dense output of its own gets the cubic.',
    when: { technique: 'correction' },
    choices: [
      { value: 'own', label: 'The method’s own' },
      { value: 'cubic', label: 'Cubic Hermite' },
    ],
    default: 'own',
  },
  h: when(fixed.options.h, equal),
  steps: when(fixed.options.steps, equal),
  rtol: when(ADAPTIVE.rtol, adaptive),
  atol: when(ADAPTIVE.atol, adaptive),
  control: {
    kind: 'choice',
    label: 'Step control',
    help: 'The tables of Vieira’s chapter 6 come from a bare controller that sets no limit on a change of step.',
    when: adaptive,
    choices: [
      { value: 'usual', label: 'As in the adaptive scheme' },
      { value: 'block', label: 'As in the block scheme' },
      { value: 'chapter-6', label: 'Vieira, chapter 6' },
    ],
    default: 'usual',
  },
  rules: when(ADAPTIVE.rules, usual),
  discontinuities: when(ADAPTIVE.discontinuities, usual),
  code: when(BLOCK.code, blocks),
  firstOutput: when(BLOCK.firstOutput, blocks),
  plainPair: when(BLOCK.plainPair, blocks),
  estimate: when(ADAPTIVE.estimate, adaptive),
  beta: when(ADAPTIVE.beta, usual),
  alpha: when(ADAPTIVE.alpha, adaptive),
  safety: when(ADAPTIVE.safety, adaptive),
  facMin: when(ADAPTIVE.facMin, usual),
  facMax: when(ADAPTIVE.facMax, usual),
  perUnitStep: when(ADAPTIVE.perUnitStep, adaptive),
  advance: ADAPTIVE.advance,
  firstStep: when(ADAPTIVE.firstStep, adaptive),
  maxStep: when(ADAPTIVE.maxStep, adaptive),
} as const satisfies Options;

export type Settings = Values<typeof OPTIONS>;
