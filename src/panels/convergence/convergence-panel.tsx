import type { PanelEntry } from '../shared/panel.tsx';

export const convergencePanel: PanelEntry = {
  id: 'convergence',
  name: 'Convergence',
  columns: 2,
  height: 18,
  followsCursor: false,
  Component: () => null,
};
