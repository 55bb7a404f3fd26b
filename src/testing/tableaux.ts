import { methodById } from '../catalog/methods.ts';
import { makeMethod } from '../core/methods/runge-kutta/method.ts';
import { readTableau } from '../core/methods/runge-kutta/formats/read-tableau.ts';
import { mapTableau, type Coefficient, type RungeKutta } from '../core/methods/runge-kutta/tableau.ts';
import { writeTableau } from '../core/methods/runge-kutta/formats/write-tableau.ts';

/** A method from the ruled form, with semicolons for line breaks. */
export const typedMethod = (text: string): RungeKutta =>
  makeMethod(readTableau(text.replaceAll(';', '\n')).tableau, 'Typed');

/** The text of a catalogue method, with each entry respelt. */
export const respelt = (id: string, spell = (entry: Coefficient) => entry.text): string =>
  writeTableau(mapTableau(methodById(id).tableau, (entry) => ({ ...entry, text: spell(entry) })));

/** 0 where both are 0 or both infinite, and otherwise the error relative to the target. */
export const relativeError = (x: number, target: number): number =>
  x === target ? 0 : Math.abs(x / target - 1);

/** A fraction within `tolerance` of x, by rounding each term of its continued fraction, as MATLAB's `rat` does. */
export function rat(x: number, tolerance = 1e-6 * Math.abs(x)): string {
  let [p, q, pBefore, qBefore] = [1, 0, 0, 1];
  for (let rest = x; ;) {
    const whole = Math.round(rest);
    [p, q, pBefore, qBefore] = [whole * p + pBefore, whole * q + qBefore, p, q];
    if (Math.abs(x - p / q) <= tolerance)
      return Math.abs(q) === 1 ? `${p * q}` : `${p * Math.sign(q)}/${Math.abs(q)}`;
    rest = 1 / (rest - whole);
  }
}

/** A catalogue method as JSON without c, with each entry respelt. */
export function withoutNodes(id: string, spell: (entry: Coefficient) => string): string {
  const { A, b, bHat } = mapTableau(methodById(id).tableau, spell);
  return JSON.stringify({ A, b, bhat: bHat });
}
