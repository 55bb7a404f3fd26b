import type { Example } from './example.ts';

export const DETEST_EXAMPLES: Example[] = [];
