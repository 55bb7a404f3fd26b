import { adaptive } from './adaptive/adaptive.ts';
import { fixed } from './fixed.ts';
import type { Scheme } from './scheme.ts';

export const SCHEMES: readonly Scheme[] = [fixed, adaptive];

export const findScheme = (id: string): Scheme | undefined => SCHEMES.find((scheme) => scheme.id === id);
