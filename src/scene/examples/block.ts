import type { Example } from './example.ts';

export const BLOCK_EXAMPLES: Example[] = [];
