import type { Quantity } from '../../core/studies/interpolants/interpolant-curves.ts';

export type View = Quantity | 'ratio';

interface ViewEntry {
  label: string;
  caption: string;
  /** Whether it is a small difference, which may be shown on a logarithmic axis. */
  small?: boolean;
  /** Whether only Higham's C² interpolants have it. */
  smoothOnly?: boolean;
}

export const VIEWS: Record<View, ViewEntry> = {
  value: {
    label: 'Value',
    caption: 'A run gives only its nodes, and an interpolant fills in the solution between them.',
  },
  first: {
    label: 'First derivative',
    caption: 'The slope of each interpolant, with a bar wherever it jumps.',
  },
  second: {
    label: 'Second derivative',
    caption: 'The second derivative of each interpolant, with a bar wherever it jumps.',
  },
  jumps: {
    label: 'Size of jumps',
    caption: 'The length of the jump $J$ in the second derivative at each mesh point, over all components.',
  },
  error: {
    label: 'Error',
    caption: 'Each interpolant minus the true solution, between the nodes as well as at them.',
    small: true,
  },
  'local-error': {
    label: 'Local error',
    caption:
      'Each interpolant minus the true solution through the start of its step, so that no earlier error counts.',
    small: true,
  },
  defect: {
    label: 'Defect',
    caption: 'How far each interpolant is from obeying the differential equation.',
    small: true,
  },
  bump: {
    label: 'Correction q − p',
    caption:
      'The bump that turns $p$ into $q$ changes the second derivative at the start of a step, and nothing else at either end.',
    smoothOnly: true,
  },
  ratio: {
    label: 'Price r(σ)',
    caption:
      'The leading error of $q$ over that of its $p$, when the step before was $\\sigma$ times as long as this one.',
    smoothOnly: true,
  },
};

export const VIEW_IDS = Object.keys(VIEWS) as View[];

/** TeX for a quantity of the component whose name is `y`. */
export function quantityTex(quantity: Quantity, y: string): string {
  const names = {
    value: y,
    first: `{${y}}'`,
    second: `{${y}}''`,
    jumps: 'J',
    error: `\\text{error in }${y}`,
    'local-error': `\\text{local error in }${y}`,
    defect: `\\text{defect in }${y}`,
    bump: `q - p\\text{ in }${y}`,
  };
  return names[quantity];
}
