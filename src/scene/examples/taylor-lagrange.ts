import type { Example } from './example.ts';

export const TAYLOR_LAGRANGE_EXAMPLES: Example[] = [];
