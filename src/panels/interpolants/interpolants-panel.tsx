import type { PanelEntry } from '../shared/panel.tsx';

export const interpolantsPanel: PanelEntry = {
  id: 'interpolants',
  name: 'Interpolants',
  columns: 2,
  height: 18,
  followsCursor: false,
  Component: () => null,
};
