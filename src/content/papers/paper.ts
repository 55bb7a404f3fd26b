import type { Task } from '../../core/base/task.ts';
import type { Run, Scene } from '../../scene/schema.ts';

/** One of our figures: a number, or a verdict in words. */
export type Figure = number | string;

/**
 * A figure as its source prints it. It is text, so that its last digit is known: "1.00" claims more than "1",
 * and "7.4e2" less than "740". It is null where the source has none, or where it could not be read.
 */
export type Printed = string | null;

/** A row's figures come from the very run that its link opens. */
export interface Experiment {
  problem: Scene['problem'];
  run: Run;
}

export interface Row extends Experiment {
  label: string;
  /** One for each column. */
  published: Printed[];
  /** Ours, one for each column. */
  measure: (experiment: Experiment) => Task<Figure[]>;
  settings?: Scene['settings'];
}

/** `setting` and `finding` may hold mathematics between dollar signs. The other texts also go into captions, and are plain. */
export interface Table {
  /** What the source calls it. */
  name: string;
  title: string;
  setting: string;
  columns: string[];
  rows: Row[];
  /** How far we agree, and why not. papers.test.ts holds each finding to its word. */
  finding: string;
  /** What a row shows in the laboratory. */
  panels: string[];
  caption: string;
}

export interface Paper {
  id: string;
  /** Authors and year. */
  short: string;
  topic: string;
  citation: { authors: string; title: string; details: string };
  /** Three sentences. */
  idea: string;
  tables: Table[];
}
