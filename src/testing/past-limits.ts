// Scenes that each pass one limit. The library, the command and the page must refuse them in the same words.
const START = '\ny(0) = 1\nt = 0..1';

const times = <Item>(length: number, item: (i: number) => Item) => Array.from({ length }, (_, i) => item(i));
const problem = (equations: string) => ({ problem: { equations: equations + START } });
const method = (tableau: string) => ({ runs: [{ method: { tableau }, steps: 2 }] });

export const nestedLists = (depth: number): string => '['.repeat(depth) + ']'.repeat(depth);

/** `count` equations that are cheap to solve and dear to record. */
export const wideProblem = (count: number) => ({
  equations: `${times(count, (i) => `x${i}' = 1, x${i}(0) = 0`).join('\n')}\nt = 0..1`,
});

const DEEP: unknown = JSON.parse(nestedLists(300));

export const PAST_LIMITS = [
  { what: 'equations', scene: { problem: wideProblem(201) }, message: /equations.*200/ },
  {
    what: 'stages',
    scene: method(`${'0 |\n'.repeat(41)}---\n| 1`),
    message: /41 stages, and the limit is 40/,
  },
  { what: 'runs', scene: { runs: times(9, () => ({})) }, message: /limit of 8 runs/ },
  { what: 'panels', scene: { panels: times(101, String) }, message: /limit of 100 panels/ },
  { what: 'a problem’s text', scene: problem(`y' = y #${'é'.repeat(50_000)}`), message: /bytes.*100,000/ },
  {
    what: 'a tableau’s text',
    scene: method(`${'é'.repeat(50_000)}\n0 |\n---\n| 1`),
    message: /limit of 100 kB/,
  },
  { what: 'a scene’s bytes', scene: { title: '€'.repeat(340_000) }, message: /limit of 1 MB/ },
  { what: 'brackets', scene: problem(`y' = ${'('.repeat(201)}y${')'.repeat(201)}`), message: /nesting.*200/ },
  {
    what: 'nested settings',
    scene: { settings: { solution: { view: DEEP } } },
    message: /limit of 200 levels/,
  },
  { what: 'a nested lesson', scene: { lesson: { id: 'mine', own: DEEP } }, message: /limit of 200 levels/ },
  { what: 'digits', scene: problem(`y' = 0.${'1'.repeat(2001)}`), message: /digits.*2,000/ },
  { what: '9^9^9 in a problem', scene: problem("y' = 9^9^9 y"), message: /limit is about 1\.8e308/ },
  { what: '9^9^9 as a parameter', scene: problem("y' = k y, k = 9^9^9"), message: /limit is about 1\.8e308/ },
  { what: '9^9^9 in a tableau', scene: method('0 |\n---\n| 9^9^9'), message: /limit of 2,000 digits/ },
  { what: 'attempts', scene: { runs: [{ maxSteps: 5_000_001 }] }, message: /limit of 5,000,000 attempts/ },
];
