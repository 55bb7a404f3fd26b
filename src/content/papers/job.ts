import { PAPERS } from './index.ts';

export const PAPER_JOBS = {
  /** Our figures for one row of a published table. Each index counts from 0. */
  paperRow(at: { paper: number; table: number; row: number }) {
    const row = PAPERS[at.paper].tables[at.table].rows[at.row];
    return { task: row.measure(row) };
  },
};
