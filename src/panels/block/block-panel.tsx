import type { PanelEntry } from '../shared/panel.tsx';

export const blockPanel: PanelEntry = {
  id: 'block',
  name: 'Block against two steps',
  columns: 2,
  height: 18,
  followsCursor: false,
  Component: () => null,
};
