import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, placeAfter } from './range.ts';

function walk(start, direction, range, counts) {
  const places = [];
  for (let at = start; at && places.length < 100;) {
    places.push(at);
    at = placeAfter(at, direction, range, counts.length, (attempt) => counts[attempt - 1]);
  }
  return places;
}

const placesIn = (counts) =>
  counts.flatMap((count, i) => Array.from({ length: count }, (_, frame) => ({ attempt: i + 1, frame })));
const runs = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 5 });

test('presses visit each frame of the range once, in either direction', () => {
  const property = fc.property(runs, fc.nat(), fc.nat(), (counts, i, j) => {
    const all = placesIn(counts);
    const [from, to] = [all[i % all.length], all[j % all.length]].toSorted(compare);
    const wanted = all.slice(all.indexOf(from), all.indexOf(to) + 1);
    expect(walk(from, 'next', { from, to }, counts)).toEqual(wanted);
    expect(walk(to, 'previous', { from, to }, counts)).toEqual(wanted.toReversed());
  });
  fc.assert(property, { seed: 4 });
});

test('no range traps the clicker, even one that is backwards or past the end of the run', () => {
  const place = fc.record({ attempt: fc.integer({ min: 1, max: 8 }), frame: fc.nat(8) });
  const directions = fc.constantFrom('next', 'previous');
  const property = fc.property(runs, fc.nat(), place, place, directions, (counts, i, from, to, direction) => {
    const all = placesIn(counts);
    expect(walk(all[i % all.length], direction, { from, to }, counts).length).toBeLessThanOrEqual(all.length);
  });
  fc.assert(property, { seed: 4 });
});
