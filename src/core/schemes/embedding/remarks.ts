import { numberTex } from '../../base/format.ts';
import type { Remark, StepDetail } from '../../stepping/step-detail.ts';

export interface EmbeddedStep {
  embedded: boolean;
  /** Counted from 1. */
  step: number;
  /** The foot of the arrow e, and its tip φ + e. */
  phi: Float64Array;
  tip: Float64Array;
  /** The slope that the next step sets out with, unless this one is the last. A delay may leave it NaN. */
  nextSlope?: Float64Array;
}

/** How much of the next step is drawn, as a share of this one. */
const STUB = 0.25;
/** Values get enough digits to show e, within these limits. */
const DIGITS = { least: 5, most: 15, ofError: 3 };

function ending({ embedded, nextSlope }: EmbeddedStep): Pick<Remark, 'title' | 'sentence'> {
  if (embedded)
    return {
      title: nextSlope ? 'On from the tip' : 'End at the tip',
      sentence: `The ${nextSlope ? 'next step leaves from' : 'run ends at'} the tip, $\\varphi + e$. That is just the high-order result: error embedding is local extrapolation by another name.`,
    };
  return nextSlope
    ? {
        title: 'On from the foot',
        sentence:
          'The next step leaves from the foot, $\\varphi$. This $e$ is dropped, so the run keeps the lower order.',
      }
    : {
        title: 'End at the tip',
        sentence:
          'The run ends at the tip, $\\varphi + e$. That corrects the last step only: the errors of all the others stay.',
      };
}

/** Two frames: the error as an arrow, and the end of it that the run goes on from. */
export function embeddingRemarks({ t: start, h, y, result }: StepDetail, state: EmbeddedStep): Remark[] {
  const { embedded, step, phi, tip, nextSlope } = state;
  const t = start + h;
  const [phiTex, eTex] = [`\\varphi_{${step}}`, `e_{${step}}`];
  const [foot, head] = [
    { t, y: phi, tex: phiTex },
    { t, y: tip, tex: `${phiTex} + ${eTex}` },
  ];
  const paths = [
    { through: [{ t: start, y }, foot], dashed: true },
    { through: [foot, head], arrow: true },
  ];
  const valueTex = (vector: Float64Array, i: number) => {
    const needed = Math.ceil(Math.log10(Math.abs(phi[i] / (tip[i] - phi[i])))) + DIGITS.ofError;
    return numberTex(vector[i], Math.min(DIGITS.most, Math.max(DIGITS.least, needed || 0)));
  };
  const kept = embedded || !nextSlope ? head : foot;
  const onward = nextSlope?.every(Number.isFinite) && {
    t: t + STUB * h,
    y: result.map((value, i) => value + STUB * h * nextSlope[i]),
  };

  return [
    {
      title: 'The error as an arrow',
      sentence:
        'The arrow $e$ leads from the low-order result $\\varphi$ to the high-order one. It estimates the error of this one step, and not the global error.',
      lines: (i) => [
        { left: phiTex, right: valueTex(phi, i) },
        { left: eTex, right: 'h \\sum_i (b_i^{\\text{high}} - b_i^{\\text{low}})\\, k_i' },
        { right: numberTex(tip[i] - phi[i], DIGITS.least) },
      ],
      points: [foot, head],
      paths,
    },
    {
      ...ending(state),
      lines: (i) => [{ left: kept.tex, right: valueTex(kept.y, i) }],
      points: [kept, kept === head ? foot : head, ...(onward ? [{ ...onward, tex: '\\text{onward}' }] : [])],
      paths: onward ? [...paths, { through: [kept, onward] }] : paths,
    },
  ];
}
