import { DEFAULT_PROBLEM, readScene } from './schema.ts';

/** What a first visit shows: one long step of the classical method, caught at its third stage. */
export const OPENING_SCENE = readScene({
  version: 1,
  problem: DEFAULT_PROBLEM,
  runs: [
    { method: 'rk4', scheme: 'fixed', h: 1.6 },
    { method: 'bogacki-shampine-3-2', scheme: 'adaptive', rtol: 1e-3 },
  ],
  cursor: { frame: 2 },
});
