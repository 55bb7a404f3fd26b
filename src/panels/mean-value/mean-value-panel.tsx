import type { PanelEntry } from '../shared/panel.tsx';

export const meanValuePanel: PanelEntry = {
  id: 'mean-value',
  name: 'Mean value theorem',
  columns: 2,
  height: 18,
  followsCursor: false,
  Component: () => null,
};
