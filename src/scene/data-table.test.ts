import { expect, test } from 'vitest';
import { METHODS } from '../catalog/methods.ts';
import { tryReading } from '../core/base/input-error.ts';
import { WRITERS } from '../core/methods/runge-kutta/formats/writers.ts';
import { isDataTable } from './data-table.ts';
import { resolveMethod } from './resolve.ts';

const isData = (tableau) => isDataTable(tableau, tryReading(() => resolveMethod({ tableau })).value);

test.each([
  't,y\n0,1\n0.1,0.9\n0.2,0.82',
  't,y\n0,1\n0.1,0.9\n0.2,0.8',
  '0,1\n0.1,0.9\n0.2,0.82\n',
  'year;height\n1;2,5\n2;3,5\n3;4,25',
  'time\tS\tI\n0\t0.9\t0.1\n1\t0.8\t0.2\n2\t0.6\t0.3',
  '0 1\n1 2\n2 4\n3 8\n4 16\n5 32',
])('%j is data', (text) => expect(isData(text)).toBe(true));

test.each([
  '0,0\n1,0\n0.5,0.5',
  '0,0\n1,0\n0.5,0.6',
  '0,0\n0.5,0.5\n0.5,0.5',
  '0,0,0\n1,0.5,0.5\n,0.5,0.6',
  'A=[0 1;0.1 0.9];b=[0.2 0.82]',
])('%j is a tableau, right or wrong', (text) => expect(isData(text)).toBe(false));

test('nothing that the app writes is data', () => {
  for (const { id } of METHODS.slice(0, 8)) {
    const { tableau, name } = resolveMethod(id);
    for (const write of Object.values(WRITERS)) expect(isData(write(tableau, name))).toBe(false);
  }
});
