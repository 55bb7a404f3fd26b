// The code that the app runs. It is TypeScript, so index.js bundles this file first.
export { runToEnd } from '../../src/core/schemes/run.ts';
export { equationsOf, resolveRun } from '../../src/scene/resolve.ts';
