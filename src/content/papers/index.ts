import { readScene, SCENE_VERSION, type Scene } from '../../scene/schema.ts';
import { writePrinted } from './agreement.ts';
import { BU_JUNG_KIM } from './bu-jung-kim.ts';
import { DEKKER_VERWER } from './dekker-verwer.ts';
import { HIGHAM_1991 } from './higham-1991.ts';
import { HIGHAM_1993 } from './higham-1993.ts';
import { NAKASHIMA } from './nakashima.ts';
import type { Paper, Row, Table } from './paper.ts';
import { PRENTICE_2008 } from './prentice-2008.ts';
import { PRENTICE_2011 } from './prentice-2011.ts';
import { PRENTICE_2023 } from './prentice-2023.ts';
import { PRESS } from './press.ts';
import { VIEIRA } from './vieira.ts';

/** In the order of reading: from the control of one step to the control of the whole error, and then to other kinds of step. */
export const PAPERS: readonly Paper[] = [
  PRESS,
  BU_JUNG_KIM,
  HIGHAM_1991,
  HIGHAM_1993,
  DEKKER_VERWER,
  PRENTICE_2011,
  PRENTICE_2023,
  PRENTICE_2008,
  NAKASHIMA,
  VIEIRA,
];

/** The scene that a row opens. Its caption repeats the published figures, to be checked against the run. */
export function sceneOfRow(paper: Paper, table: Table, row: Row): Scene {
  const figures = row.published.flatMap((printed, i) =>
    printed === null ? [] : `${table.columns[i]}: ${writePrinted(printed)}`,
  );
  return readScene({
    version: SCENE_VERSION,
    title: `${paper.short}, ${table.name}: ${row.label}`,
    caption: `${table.caption} As published – ${figures.join('; ')}.`,
    problem: row.problem,
    runs: [row.run],
    panels: table.panels,
    settings: row.settings,
  });
}

export const PAPER_JOBS = {
  /** Our figures for one row of a published table. Each index counts from 0. */
  paperRow(at: { paper: number; table: number; row: number }) {
    const row = PAPERS[at.paper].tables[at.table].rows[at.row];
    return { task: row.measure(row) };
  },
};
