import type { Example } from './example.ts';

export const ERROR_EMBEDDING_EXAMPLES: Example[] = [];
