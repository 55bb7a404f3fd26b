import type { Example } from './example.ts';

export const DELAYS_EXAMPLES: Example[] = [];
