import { InputError } from '../base/input-error.ts';

/** A change to a run that would work: new values for its scheme, method or options. */
export interface Offer {
  label: string;
  run: Record<string, string | number | boolean | undefined>;
}

/** A scheme does not apply to this problem or method. The message says why, and the offers say what does. */
export class Unsuited extends InputError {
  readonly offers: Offer[];

  constructor(reason: string, ...offers: Offer[]) {
    super(reason);
    this.offers = offers;
  }
}
