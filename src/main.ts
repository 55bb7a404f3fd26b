// The build is one script, and a worker is started from that script's own text, so the solver ships once.
void (typeof document === 'undefined' ? import('./worker/worker.ts') : import('./app/start.tsx'));
