import type { Example } from './example.ts';

export const BLOCK_ANALYSIS_EXAMPLES: Example[] = [];
