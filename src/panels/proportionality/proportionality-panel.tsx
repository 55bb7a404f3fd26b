import type { PanelEntry } from '../shared/panel.tsx';

export const proportionalityPanel: PanelEntry = {
  id: 'proportionality',
  name: 'Tolerance proportionality',
  columns: 2,
  height: 18,
  followsCursor: false,
  Component: () => null,
};
