import type { CSSProperties } from 'react';

const PALETTE_SIZE = 8;

/** The colours themselves are in theme.css, once for each theme. */
export const runColour = (index: number): string => `var(--run-${index % PALETTE_SIZE})`;
export const stageColour = (index: number): string => `var(--stage-${index % PALETTE_SIZE})`;

export const INK = 'var(--ink)';
export const MUTED = 'var(--muted)';
export const BAD = 'var(--bad)';
export const GOOD = 'var(--good)';

/** The style of an element whose controls take the colour of a run. */
export const runStyle = (index: number) => ({ '--colour': runColour(index) }) as CSSProperties;

export const THEMES = [
  { value: 'auto', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;
