import { growth } from '../../ingredients.ts';

/** The slope is the height, so every stage can be worked out in the head. */
export const GROWTH = growth(2);

/** Still easy by hand, but the slope depends on t too, and the stages of a long step lie well apart. */
export const DIP = { equations: "y' = t - y\ny(0) = 1\nt = 0..4.8\nexact y = t - 1 + (y(0) + 1) exp(-t)" };

/** Settings that make the panel "Global error" show every run's plain error. */
export const PLAIN_ERRORS = { 'error-ratio': { view: 'error' } };
