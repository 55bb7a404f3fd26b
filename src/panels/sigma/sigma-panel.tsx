import type { PanelEntry } from '../shared/panel.tsx';

export const sigmaPanel: PanelEntry = {
  id: 'sigma',
  name: 'Choosing σ',
  columns: 2,
  height: 18,
  followsCursor: false,
  Component: () => null,
};
