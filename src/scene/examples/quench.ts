import type { Example } from './example.ts';

export const QUENCH_EXAMPLES: Example[] = [];
