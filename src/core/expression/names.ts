// A name has one key however it is spelt: λ, \lambda and lambda are "lambda"; y₁, y_1 and y_{1} are "y1".
// The key of a derivative ends in primes.

const LOWER_CASE =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega';
const UPPER_CASE = 'Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega';
export const GREEK_NAMES = `${LOWER_CASE} ${UPPER_CASE}`.split(' ');
const GREEK_LETTERS = 'αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ';

export const baseOf = (name: string): string => name.split("'", 1)[0];
export const orderOf = (name: string): number => name.length - baseOf(name).length;
export const primed = (base: string, order: number): string => base + "'".repeat(order);

export const keyOf = (spelling: string): string =>
  spelling
    .normalize('NFKC')
    .replace(/\\var|[\\{}\s]/g, '')
    .replace(/[Α-ω]/g, (letter) => GREEK_NAMES[GREEK_LETTERS.indexOf(letter)] ?? letter)
    .replace(/(?<=[^_])_(?=\d)/g, '');

/** More primes than this are hard to count. */
const MOST_PRIMES = 3;

function wordTex(word: string, font: string): string {
  if (word === 'epsilon' || word === 'eps') return '\\varepsilon';
  if (GREEK_NAMES.includes(word)) return `\\${word}`;
  if (/^Delta[a-z]$/i.test(word)) return `\\Delta ${word.slice(-1)}`;
  return /^([a-z]|\d+)$/i.test(word) ? word : `\\${font}{${word.replaceAll('_', '\\_')}}`;
}

export function nameTex(name: string): string {
  const [base, order] = [baseOf(name), orderOf(name)];
  const parts = /^([a-z]+)(?:(\d+)|\[(\d+)\]|_([a-z\d]+))$/i.exec(base);
  const primes = order > MOST_PRIMES ? `^{(${order})}` : primed('', order);
  if (!parts) return wordTex(base, 'mathit') + primes;
  const subscript = wordTex(parts[2] ?? parts[3] ?? parts[4], 'mathrm');
  return `${wordTex(parts[1], 'mathit')}_${subscript.length > 1 ? `{${subscript}}` : subscript}${primes}`;
}
