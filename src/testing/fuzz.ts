import fc from 'fast-check';

/** Seeded and quick. `FUZZ=20 npx vitest run fuzz` tries twenty times as many cases, and other ones. */
const EFFORT = Number(process.env.FUZZ ?? 1);
export const effort = (runs: number) => ({ seed: 20261220 + EFFORT, numRuns: runs * EFFORT });

/** Program text that leaves a trace if it is ever run. */
const INTRUSION = 'globalThis.intruded=1';
export const wasIntruded = (): boolean => 'intruded' in globalThis;

const PIECES = [
  ...'( ) [ ] { } | , ; : = == .. \' " ` \\ \\\\ & ^ _ - + * / // % # $ < <= ? ! ² √ ∞ − λ 😀'.split(' '),
  ..."0 1 -1 1/0 0/0 1e308 1e-320 1e999 9^9^9 0,5 t y y' y'' y(t) y(t-1) y(0) sqrt( \\frac if else for in".split(
    ' ',
  ),
  ...'exact event history invariant --- constructor __proto__ toString null true'.split(' '),
  ...'\n|\r\n|\t| |\0|\ufeff|\ud800|\u2028'.split('|'),
  ...['@', ');@;(', '${@}', '*/@/*', '\n@//'].map((frame) => frame.replace('@', INTRUSION)),
];

/** One of the `texts`, after a few slips: something cut out, put in or repeated. */
export function mangled(texts: string[]): fc.Arbitrary<string> {
  const slip = fc.record({
    at: fc.nat(1000),
    cut: fc.constantFrom(0, 0, 1, 1, 2, 8),
    piece: fc.constantFrom('', ...PIECES),
    times: fc.constantFrom(1, 1, 1, 1, 2, 300),
  });
  return fc
    .tuple(fc.constantFrom(...texts), fc.array(slip, { minLength: 1, maxLength: 3 }))
    .map(([text, slips]) =>
      slips.reduce((before, { at, cut, piece, times }) => {
        const from = (at * 7919) % (before.length + 1);
        return before.slice(0, from) + piece.repeat(times) + before.slice(from + cut);
      }, text),
    );
}

const oddValue = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom<unknown>(undefined, -1, 0, 0.5, 1e308, 'constructor', '__proto__', '', [], {}, INTRUSION),
);

/** One of the `documents`, with the value at one place, however deep, exchanged for another. */
export function altered(documents: unknown[]): fc.Arbitrary<unknown> {
  function put(data: unknown, [turn, ...rest]: number[], value: unknown): unknown {
    if (turn === undefined || typeof data !== 'object' || data === null) return value;
    const entries = Object.entries(data).map(([key, part], i, all) => [
      key,
      i === turn % all.length ? put(part, rest, value) : part,
    ]);
    return Array.isArray(data) ? entries.map(([, part]) => part as unknown) : Object.fromEntries(entries);
  }
  return fc
    .tuple(fc.constantFrom(...documents), fc.array(fc.nat(1000), { minLength: 1, maxLength: 7 }), oddValue)
    .map(([data, path, value]) => put(data, path, value));
}
