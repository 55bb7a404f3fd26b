import type { Example } from './example.ts';

export const INTERPOLANTS_EXAMPLES: Example[] = [];
