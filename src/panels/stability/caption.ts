import { scale } from '../../core/linalg/complex.ts';
import { formatNumber, listOf } from '../../core/base/format.ts';
import { isPastLimit } from '../../core/studies/stability/run-stability.ts';
import { sentences } from '../../panel-kit/sentences.ts';
import type { Options } from './options.tsx';
import type { RunRegion } from './subjects.ts';

/** The points hλ at the cursor where the step is past its limit. */
export const pointsPastLimit = ({ stability, spectrum, divisor }: RunRegion) =>
  spectrum.map((z) => scale(z, divisor)).filter((z) => isPastLimit(stability.advancing, [z]));

/** An eigenvalue on the imaginary axis may be rounded this share off it. */
const OFF_AXIS = 1e-7;

function warning(subjects: RunRegion[]): string | undefined {
  const past = subjects.flatMap((subject) =>
    pointsPastLimit(subject).map((z) => ({ ...subject, z, factor: subject.stability.advancing.modulus(z) })),
  );
  if (past.length === 0) return undefined;
  if (past.some(({ z }) => z.re < -OFF_AXIS * Math.abs(z.im)))
    return 'Here $h\\lambda$ is outside the region: this step amplifies what the true solution would damp.';
  const [{ run, z, factor }] = past.sort((a, b) => b.factor - a.factor);
  const step = subjects.length > 1 ? `The step of run ${run.index + 1}` : 'This step';
  const digits = factor < 1.01 ? 7 : factor < 2 ? 4 : 3;
  return `${step} is past the limit of stability: it multiplies by ${formatNumber(factor, digits)} what the true solution multiplies by ${formatNumber(Math.exp(z.re), Math.max(5, digits))}.`;
}

function mainSentence(subjects: RunRegion[], { picture }: Options, scaled: boolean): string {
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
  return (
    warning(subjects) ??
    'Errors shrink if $h\\lambda$ is in the shade, for each eigenvalue $\\lambda$ of $\\partial f/\\partial y$.'
  );
}

export function captionOf(
  subjects: RunRegion[],
  options: Options,
  scaled: boolean,
  cannotScale: boolean,
): string {
  return sentences(
    mainSentence(subjects, options, scaled),
    subjects.some(({ stability }) => stability.doubled) && 'Step doubling advances with $R(z/2)^2$.',
    ...new Set(subjects.flatMap(({ stability }) => stability.notes ?? [])),
    options.starless && 'Without an $R(z)$, it has no order star.',
    cannotScale &&
      `Implicit methods are ${scaled ? 'left out' : 'not scaled'}: their cost depends on how long Newton’s method takes.`,
  );
}
