import type { Example } from './example.ts';

export const PROPORTIONALITY_EXAMPLES: Example[] = [];
