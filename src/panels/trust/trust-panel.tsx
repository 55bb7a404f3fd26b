import type { PanelEntry } from '../shared/panel.tsx';

export const trustPanel: PanelEntry = {
  id: 'trust',
  name: 'Trusting the estimate',
  columns: 2,
  height: 18,
  followsCursor: false,
  Component: () => null,
};
