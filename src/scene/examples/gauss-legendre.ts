import type { Example } from './example.ts';

export const GAUSS_LEGENDRE_EXAMPLES: Example[] = [];
