import { adaptive } from './adaptive/adaptive.ts';
import { block } from './block/block.ts';
import { correction } from './correction/correction.ts';
import { fixed } from './fixed.ts';
import { gaussLegendre } from './gauss-legendre/gauss-legendre.ts';
import { pseudoRk } from './pseudo-rk/pseudo-rk.ts';
import { quench } from './quench/quench.ts';
import type { Scheme } from './scheme.ts';
import { taylorLagrange } from './taylor-lagrange/taylor-lagrange.ts';
import { threeGrids } from './three-grids/three-grids.ts';

export const SCHEMES: readonly Scheme[] = [
  fixed,
  adaptive,
  threeGrids,
  correction,
  quench,
  taylorLagrange,
  block,
  pseudoRk,
  gaussLegendre,
];

export const findScheme = (id: string): Scheme | undefined => SCHEMES.find((scheme) => scheme.id === id);
