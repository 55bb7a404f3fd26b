import type { PanelEntry } from '../../panel-kit/panel.tsx';
import type { PanelSize } from '../../plot/viewport.ts';

type Sized = Pick<PanelEntry, 'columns' | 'height'>;

/** The grid has this many tracks, which a row of two, three or four can share evenly. */
const TRACKS = 12;
/** The least width of one column of panels, in em. */
const COLUMN_WIDTH = 18.5;

export interface Cell<Panel> {
  panel: Panel;
  row: number;
  /** Its first track, counted from 1, and how many it covers. */
  start: number;
  span: number;
  size: PanelSize;
}

export const columnsIn = (widthInEm: number): number =>
  [4, 2].find((count) => widthInEm >= count * COLUMN_WIDTH) ?? 1;

/** Packs panels into full rows, the widest and tallest first, using no more rows than give each a fair shape. On a `tall` board, a lone pair goes one above the other. */
export function arrange<Panel extends Sized>(
  panels: Panel[],
  columns: number,
  tall = false,
): { cells: Cell<Panel>[]; heights: number[] } {
  const wide = panels.filter((panel) => panel.columns === 4);
  const others = panels.filter((panel) => panel.columns !== 4);
  // On their own, a few small panels look better in two rows than in one row of tall strips.
  const roomy = wide.length === 0 && others.length > 2 && others.length <= 4;
  const capacity = tall && panels.length === 2 ? 1 : roomy ? Math.min(columns, 2) : columns;
  const widthOf = (panel: Panel) => (roomy ? 1 : Math.min(panel.columns, capacity));
  const widthOfRow = (row: Panel[]) => row.reduce((sum, panel) => sum + widthOf(panel), 0);

  const rows = wide.map((panel) => [panel]);
  for (const panel of others) {
    const row = rows
      .slice(wide.length)
      .find((candidate) => widthOfRow(candidate) + widthOf(panel) <= capacity);
    if (row) row.push(panel);
    else rows.push([panel]);
  }

  const cells = rows.flatMap((row, index) =>
    row.map((panel, i): Cell<Panel> => {
      const tracksPerColumn = TRACKS / widthOfRow(row);
      return {
        panel,
        row: index + 1,
        start: 1 + widthOfRow(row.slice(0, i)) * tracksPerColumn,
        span: widthOf(panel) * tracksPerColumn,
        size: 'large',
      };
    }),
  );
  return { cells, heights: rows.map((row) => Math.max(...row.map(({ height }) => height))) };
}

/** A panel can still be read at this share of its usual least height. */
const LEGIBLE_HEIGHT = 0.72;

/** Whether all the panels are legible at once, without scrolling, in a room measured in em. */
export function allFit(panels: Sized[], width: number, height: number): boolean {
  const needed = arrange(panels, columnsIn(width)).heights.reduce(
    (sum, row) => sum + LEGIBLE_HEIGHT * row,
    0,
  );
  return panels.length < 2 || needed <= height;
}
