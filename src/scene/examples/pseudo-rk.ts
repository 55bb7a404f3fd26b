import type { Example } from './example.ts';

export const PSEUDO_RK_EXAMPLES: Example[] = [];
