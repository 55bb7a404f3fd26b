import type { PanelEntry } from '../shared/panel.tsx';

export const detestPanel: PanelEntry = {
  id: 'detest',
  name: 'DETEST',
  columns: 2,
  height: 18,
  followsCursor: false,
  Component: () => null,
};
