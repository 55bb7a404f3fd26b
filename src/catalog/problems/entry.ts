export interface CatalogProblem {
  id: string;
  name: string;
  group: string;
  /** One line on what to look for. */
  teaches: string;
  /** The text that a user would type. */
  equations: string;
  source?: string;
  /** The two components that make the most telling phase plane. */
  phasePlane?: [number, number];
}

export interface Entry extends Omit<CatalogProblem, 'group' | 'equations'> {
  lines: string[];
}

export const group = (name: string, entries: Entry[]): CatalogProblem[] =>
  entries.map(({ lines, ...entry }) => ({ ...entry, group: name, equations: lines.join('\n') }));

export const HAIRER_I = 'Hairer, Nørsett & Wanner 1993, Solving Ordinary Differential Equations I';
