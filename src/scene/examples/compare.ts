import type { Example } from './example.ts';

export const COMPARE_EXAMPLES: Example[] = [];
