const MAX_SUGGESTIONS = 3;

/** No id is this long, and comparing takes time in proportion. */
const MAX_LENGTH = 60;

const simplify = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** The fewest insertions, deletions and replacements that turn `a` into `b` (Levenshtein). */
function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}

/** The ids that `typed` may have meant, best first: a misspelling of an id or a name, or a part of one. */
export function nearIds(typed: string, candidates: readonly { id: string; name: string }[]): string[] {
  const wanted = simplify(typed.slice(0, MAX_LENGTH));
  if (wanted === '') return [];
  const distanceTo = (text: string) =>
    text.includes(wanted) && text !== wanted ? 1 : editDistance(wanted, text);
  return candidates
    .map(({ id, name }) => ({ id, distance: Math.min(distanceTo(simplify(id)), distanceTo(simplify(name))) }))
    .filter(({ distance }) => distance <= Math.ceil(wanted.length / 3))
    .sort((x, y) => x.distance - y.distance)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ id }) => id);
}
