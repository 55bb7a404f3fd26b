import type { Example } from './example.ts';

export const THREE_GRIDS_EXAMPLES: Example[] = [];
