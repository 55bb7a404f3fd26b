// The built page and its workers run one script, so that the solver ships once. Each starts only its own part.
if (typeof document === 'undefined') void import('../worker/worker.ts');
else void import('./start.tsx');
