/** Lower case, without accents or punctuation, so that "nystrom" finds Nyström and "runge-kutta" Runge–Kutta. */
const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .replaceAll('ø', 'o')
    .replace(/[^\p{Letter}\p{Number}]+/gu, ' ');

/** Whether every word of the query occurs in the text. "order 4" is kept together as one word. */
export function matches(query: string, text: string): boolean {
  const haystack = plain(text);
  const words = plain(query).match(/order \d+|\d+ stages?|\S+/g) ?? [];
  return words.every((word) => haystack.includes(word));
}
