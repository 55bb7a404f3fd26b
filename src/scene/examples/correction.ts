import type { Example } from './example.ts';

export const CORRECTION_EXAMPLES: Example[] = [];
