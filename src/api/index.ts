export { InputError } from '../core/base/input-error.ts';
export { analyze } from './analyze.ts';
export { solve } from './solve.ts';
export type * from './types.ts';
