import { iGains, piGains, type Gains } from '../../core/stability/step-control.ts';
import type { Example } from './example.ts';

const DOPRI = 'dormand-prince-5-4';
const panels = ['step-control', 'step-size'];

export const controlled = (method: string, gains?: Gains) => ({
  method,
  scheme: 'adaptive',
  rules: 'vieira',
  atol: 1e-3,
  ...gains,
});

const at = (attempt: number) => ({ run: 0, attempt, frame: 0 });

/** Frames the steps that matter, without the short first and last ones. */
export const framed = (t: [number, number], h: [number, number]) => ({
  'step-size': { 'zoom-h': { of: '', x: t, y: h } },
});

// A run that does not settle is chaotic, so the captions give its counts only roughly.
export const STEP_CONTROL_EXAMPLES: Example[] = [
  {
    id: 'restless-controller',
    title: 'A controller that never settles',
    caption:
      'With I control, Dormand–Prince has over 100 attempts rejected. With PI it rests at h = 0.003307 and has none. Higham–Hall rests at 0.004395 with plain I.',
    problem: 'fast-decay',
    runs: [controlled(DOPRI, iGains(5)), controlled(DOPRI, piGains(5)), controlled('higham-hall-5-4')],
    cursor: at(100),
    settings: framed([0, 0.6], [0.0025, 0.005]),
    panels,
  },
  {
    id: 'a-little-memory',
    title: 'A little memory calms the step',
    caption:
      'At β = 0 the step swings about the stability limit. At β = 0.04, the default of DOPRI5, it rests there: 500h = 3.3.',
    problem: 'stiff-relaxation',
    runs: [0, 0.04].map((beta) => ({ method: DOPRI, scheme: 'adaptive', rtol: 1e-3, beta })),
    cursor: at(120),
    settings: framed([0, 1.5], [0.005, 0.0085]),
    panels,
  },
  {
    id: 'boundary-tour',
    title: 'A tour of the boundary',
    caption:
      'As t grows, λ turns from 180° to 90°. Point at the step sizes to follow hλ: rejections crowd where the boundary is thin.',
    problem: 'turning-eigenvalues',
    runs: [DOPRI, 'higham-hall-5-4', 'bogacki-shampine-3-2'].map((method) => controlled(method)),
    cursor: at(780),
    settings: framed([-0.03, 1.6], [0.0008, 0.003]),
    panels,
  },
  {
    id: 'tune-the-controller',
    title: 'Tune the controller',
    caption:
      'Slide α from 0.2 to 0.14 and β from 0 to 0.08, or press PI. The whole curve sinks below ρ = 1, and every rejection goes.',
    problem: 'turning-eigenvalues',
    runs: [controlled(DOPRI)],
    cursor: at(700),
    settings: framed([-0.03, 1.6], [0.0008, 0.003]),
    panels,
  },
  {
    id: 'larger-not-calmer',
    title: 'A larger region is no calmer',
    caption:
      'Vieira’s four-stage pair reaches three times as far along the real axis as the two-stage one, but there a swing grows 2.7-fold in a step.',
    problem: 'fast-decay',
    runs: ['vieira-sc-2-1-s4', 'vieira-conventional-2-1'].map((method) => controlled(method)),
    cursor: at(75),
    settings: framed([0, 0.8], [0.0004, 0.15]),
    panels,
  },
  {
    id: 'vieira-pairs',
    title: 'Vieira’s pairs for step control',
    caption:
      'The four pairs of chapter 7, built to calm the I controller. None is SC-stable at 180°. At the angles drawn thick a small swing dies away, though a large one may not.',
    problem: 'turning-eigenvalues',
    runs: ['vieira-sc-3-2-s6', 'vieira-sc-3-2-s5', 'vieira-sc-2-1-s4', 'vieira-sc-2-1-s3'].map((method) =>
      controlled(method),
    ),
    cursor: at(800),
    settings: framed([-0.03, 1.6], [0.0005, 0.03]),
    panels,
  },
];
