// The problems and runs that examples, lessons and papers on many topics are made from.
import { equationsOf } from '../scene/resolve.ts';
import type { MethodRef } from '../scene/schema.ts';

export const fixedRun = (method: MethodRef, h: number) => ({ method, scheme: 'fixed', h });

export const dormandPrince = (rtol: number) => ({ method: 'dormand-prince-5-4', scheme: 'adaptive', rtol });

export const growth = (end: number) => ({
  equations: `y' = y\ny(0) = 1\nt = 0..${end}\nexact y = y(0) exp(t)`,
});

export const decay = (end: number) => ({
  equations: `y' = -y\ny(0) = 1\nt = 0..${end}\nexact y = y(0) exp(-t)`,
});

export const cosineGrowth = (end: number) => ({
  equations: `y' = y cos(t)\ny(0) = 1\nt = 0..${end}\nexact y = y(0) exp(sin t)`,
});

/** A catalogue problem that starts at 0, with another end. */
export const upTo = (from: string, end: number) => ({
  from,
  equations: equationsOf(from).replace(/^([tx] = 0\.\.).*$/m, `$1${end}`),
});
