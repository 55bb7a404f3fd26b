import type { PanelEntry } from '../shared/panel.tsx';

export const driftPanel: PanelEntry = {
  id: 'drift',
  name: 'Drift of invariants',
  columns: 2,
  height: 18,
  followsCursor: false,
  Component: () => null,
};
