import { DEFAULT_PANELS } from '../../scene/schema.ts';

export const TABLEAU_PANELS = ['tableau', 'order-conditions', 'properties', 'stability'];

/** A view is only a choice of panels. */
export const VIEWS = [
  { name: 'Step through', panels: DEFAULT_PANELS },
  { name: 'Stability', panels: ['stability', 'test-equation', 'step-control', 'step-size'] },
  { name: 'Error', panels: ['error-estimate', 'error-fan', 'solution', 'proportionality'] },
  { name: 'Compare', panels: ['convergence', 'work-precision', 'drift', 'detest'] },
  { name: 'Tableau', panels: TABLEAU_PANELS },
];
