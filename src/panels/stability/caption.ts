import { listOf } from '../../core/base/format.ts';
import type { Options } from './options.tsx';
import type { Subject } from './subjects.ts';

/** |R| may exceed 1 by this much before a point counts as outside. */
const SLACK = 1e-6;

function mainSentence(subjects: Subject[], { picture }: Options, scaled: boolean): string {
  if (picture === 'star')
    return 'Shaded: $|R(z)| > |e^z|$. If $R$ matches $e^z$ to order $p$, then $p + 1$ shaded sectors meet at 0.';
  if (picture === 'modulus')
    return 'The deeper the colour, the more a step damps; the greyer, the more it amplifies.';
  if (scaled) {
    const costs = listOf(subjects.map(({ divisor }) => `$${divisor}$`));
    return `Each region is divided by the evaluations in a step, $m$ = ${costs}, to compare them at equal cost.`;
  }
  if (subjects.some(({ run }) => run.problem.delays))
    return 'With a delay, $\\partial f/\\partial y$ does not decide stability, so no $h\\lambda$ is shown.';
  if (subjects.some(({ run }) => run.trace.marks.some(({ kind }) => kind === 'stiff')))
    return 'The problem is stiff: $h\\lambda$ is held at the edge of the region, so stability limits the step, not accuracy.';
  if (
    subjects.some(({ region, spectrum }) => spectrum.some((z) => z.re < 0 && region.modulus(z) > 1 + SLACK))
  )
    return 'Here $h\\lambda$ is outside the region: this step amplifies what the true solution would damp.';
  return 'Errors shrink if $h\\lambda$ is in the shade, for each eigenvalue $\\lambda$ of $\\partial f/\\partial y$.';
}

export function captionOf(
  subjects: Subject[],
  options: Options,
  scaled: boolean,
  cannotScale: boolean,
): string {
  return [
    mainSentence(subjects, options, scaled),
    subjects.some(({ stability }) => stability.doubled) && 'Step doubling advances with $R(z/2)^2$.',
    ...new Set(subjects.map(({ run }) => run.plan.carrier?.note)),
    subjects.some(({ run }) => run.plan.twoStep) &&
      'A two-step method is stable where both its roots have $|\\zeta| \\le 1$; its $h$ is the previous step.',
    subjects.some(({ run, region }) => run.plan.twoStep && region.modulus({ re: 0, im: 0 }) > 1 + SLACK) &&
      '$Y_4$ has no region: even at $z = 0$ one root is 5.',
    options.starless && 'Without an $R(z)$, it has no order star.',
    cannotScale &&
      `Implicit methods are ${scaled ? 'left out' : 'not scaled'}: their cost depends on how long Newton’s method takes.`,
  ]
    .filter(Boolean)
    .join(' ');
}
