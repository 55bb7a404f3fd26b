import type { PanelEntry } from '../shared/panel.tsx';

export const errorFanPanel: PanelEntry = {
  id: 'error-fan',
  name: 'How errors are carried',
  columns: 2,
  height: 18,
  followsCursor: false,
  Component: () => null,
};
