import type { Example } from './example.ts';

export const TABLEAU_EXAMPLES: Example[] = [];
