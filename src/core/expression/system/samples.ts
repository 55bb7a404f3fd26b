// What to say about y(…) where it cannot be read as a value at another time.
import type { Fix, InputError } from '../../base/input-error.ts';
import type { Source } from '../syntax/source.ts';
import type { Sample } from '../tree.ts';

/** Refuses y(t + 1), or y(2) away from the start, and offers the product that may have been meant. */
export function refuseSample(source: Source, sample: Sample, reason: string, ...others: Fix[]): InputError {
  const { name, span } = sample;
  const bracket = source.excerpt(span);
  const product = source.replacing(`Multiply: ${name}*${bracket}`, { from: span.from, to: span.from }, '*');
  return source.error(`${name}${bracket} ${reason} For a product, write ${name}*${bracket}.`, span, [
    product,
    ...others,
  ]);
}

/** y(t − 1) in a text without a history. `history` is the line that would make it a delay. */
export const delayOrProduct = (source: Source, sample: Sample, history: string): InputError =>
  refuseSample(
    source,
    sample,
    `looks like a value at another time. Is it a delay or a product? A delay needs a history, such as ${history}.`,
    source.adding(`A delay: add ${history}`, history),
  );
