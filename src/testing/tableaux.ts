import { methodById } from '../catalog/methods.ts';
import { makeMethod } from '../core/tableau/method.ts';
import { readTableau } from '../core/tableau/read-tableau.ts';
import { mapTableau, type Coefficient, type Method } from '../core/tableau/tableau.ts';
import { writeTableau } from '../core/tableau/write-tableau.ts';

/** A method from the ruled form, with semicolons for line breaks. */
export const typedMethod = (text: string): Method =>
  makeMethod(readTableau(text.replaceAll(';', '\n')).tableau, 'Typed');

/** The text of a catalogue method, with each entry respelt. */
export const respelt = (id: string, spell = (entry: Coefficient) => entry.text): string =>
  writeTableau(mapTableau(methodById(id).tableau, (entry) => ({ ...entry, text: spell(entry) })));

/** 0 where both are 0 or both infinite, and otherwise the error relative to the target. */
export const relativeError = (x: number, target: number): number =>
  x === target ? 0 : Math.abs(x / target - 1);
