import type { Example } from './example.ts';

export const STABILITY_EXAMPLES: Example[] = [];
