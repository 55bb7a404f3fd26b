import { DEFAULT_PANELS } from '../../scene/schema.ts';

/** A view is only a choice of panels. */
export interface View {
  name: string;
  panels: string[];
}

export const VIEWS: View[] = [
  { name: 'Step through', panels: DEFAULT_PANELS },
  { name: 'Stability', panels: ['stability', 'test-equation', 'step-control', 'step-size'] },
  { name: 'Error', panels: ['error-estimate', 'error-fan', 'solution', 'proportionality'] },
  { name: 'Compare', panels: ['convergence', 'work-precision', 'drift', 'detest'] },
  { name: 'Tableau', panels: ['tableau', 'order-conditions', 'properties', 'stability'] },
];
