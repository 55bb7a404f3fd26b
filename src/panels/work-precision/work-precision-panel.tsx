import type { PanelEntry } from '../shared/panel.tsx';

export const workPrecisionPanel: PanelEntry = {
  id: 'work-precision',
  name: 'Work and precision',
  columns: 2,
  height: 18,
  followsCursor: false,
  Component: () => null,
};
