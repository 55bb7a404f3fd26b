import { describe, expect, test } from 'vitest';
import { memoize } from '../../core/base/memo.ts';
import { finish } from '../../core/base/task.ts';
import { startJob } from '../../worker/jobs.ts';
import { agreementOf } from './agreement.ts';
import { PAPERS, sceneOfRow } from './index.ts';

const SIGNS = { digits: '=', size: '~', differs: 'x' };

/** The marks that each table's finding claims, a word to a row. A dot allows any: there the claim is a bound, below. */
const MARKS = {
  'press-2007/0': '===~',
  'press-2007/1': '== == =~',
  'bu-jung-kim-2016/0': '.~ .~ .~ .~ .~ .~',
  'higham-1991/0': '==~= ==== ==== ==== ====',
  'higham-1991/1': '==== ==== ==== ====',
  'higham-1993/0': '= = = = = = = = = = =',
  'dekker-verwer-1982/0': '==== ==== ==== xx~=',
  'dekker-verwer-1982/1': '==== ==== ====',
  'prentice-2011/0': '~~= =~~ ~~= ~~=',
  'prentice-2023/0': '==== ==== ==== ==== ==== ==x=',
  'prentice-2008/0': '==== ==== ==== ==== ==',
  'nakashima/0': '~~~ === ~xx',
  'vieira-1994/0': '=== === === ~== ~',
  'vieira-1994/1': '==.. ==.. ....',
  'vieira-1994/2': '=== === === === ===',
  'vieira-1994/3': '~ ~ x ~ ~ x',
};

const TABLES = PAPERS.flatMap((source, paper) =>
  source.tables.map((content, table) => ({ key: `${source.id}/${table}`, paper, table, source, content })),
);

/** By row and column: our figure, the published one, their gaps and the mark. */
const cellsOf = memoize((key) => {
  const { paper, table, content } = TABLES.find((each) => each.key === key);
  return content.rows.map(({ published }, row) => {
    const figures = finish(startJob({ kind: 'paperRow', input: { paper, table, row } }).task);
    return published.map((printed, i) => ({
      ours: figures[i],
      ratio: figures[i] / printed,
      gap: Math.abs(figures[i] - printed),
      share: Math.abs(figures[i] / printed - 1),
      mark: printed === null ? '' : SIGNS[agreementOf(printed, figures[i])],
    }));
  });
}, TABLES.length);

const column = (key, i, name = 'ours') => cellsOf(key).map((row) => row[i][name]);
const expectBelow = (values, bound) => expect(Math.max(...values)).toBeLessThan(bound);

test('there are ten sources, each with an idea of three sentences', () => {
  expect(PAPERS.map(({ idea }) => idea.match(/[.?]( |$)/g).length)).toEqual(Array(10).fill(3));
  expect(TABLES.map(({ key }) => key)).toEqual(Object.keys(MARKS));
});

test.each(TABLES)('the marks and scenes of $key', { timeout: 60_000 }, ({ key, source, content }) => {
  const marks = cellsOf(key).map((row) => row.map(({ mark }) => mark).join(''));
  expect(marks.join(' ')).toMatch(new RegExp(`^${MARKS[key]}$`));
  for (const row of content.rows) {
    expect(row.published).toHaveLength(content.columns.length);
    expect(sceneOfRow(source, content, row)).toMatchObject({ problem: row.problem, runs: [row.run] });
  }
});

describe('what the findings say besides', { timeout: 60_000 }, () => {
  test('Press et al.: the positions', () => {
    expectBelow([...column('press-2007/1', 0, 'gap'), ...column('press-2007/1', 1, 'gap')], 1e-9);
    expectBelow(column('press-2007/1', 1, 'share'), 1e-6);
    expect(column('press-2007/0', 3)).toEqual([24]);
  });

  test('Bu, Jung and Kim: the sizes, and the gain from embedding', () => {
    const key = 'bu-jung-kim-2016/0';
    expectBelow(column(key, 1, 'share'), 0.06);
    expectBelow(
      column(key, 0, 'ratio').flatMap((ratio) => [ratio, 1 / ratio]),
      5,
    );
    const [errors, costs] = [column(key, 0), column(key, 1)];
    for (const plain of [0, 2, 4]) {
      expect(errors[plain] / errors[plain + 1]).toBeGreaterThan(3);
      expect(costs[plain] / costs[plain + 1]).toBeCloseTo(1, 2);
    }
  });

  test('Higham 1991: the one exception', () => {
    expect(column('higham-1991/0', 2)[0]).toBeCloseTo(12.48, 2);
  });

  test('Dekker and Verwer: with 16 digits the estimate still works', () => {
    expect(column('dekker-verwer-1982/0', 1).at(-1)).toBeCloseTo(1, 1);
  });

  test('Prentice 2011: quenching keeps the error below the tolerance', () => {
    const [, loose, , tight] = cellsOf('prentice-2011/0');
    expectBelow(
      [loose, tight].flatMap(([y1, y2]) => [y1.ours, y2.ours]),
      1,
    );
  });

  test('Nakashima: a unit of the fifth digit, and exact Fehlberg is the more accurate', () => {
    const [pseudo, , exact] = cellsOf('nakashima/0');
    pseudo.forEach(({ ours, gap }, i) => {
      expect(gap).toBeLessThan(10 ** (Math.floor(Math.log10(ours)) - 4));
      expect(exact[i].ours).toBeLessThan(ours);
    });
  });

  test('Vieira: Table 4.1d and DETEST', () => {
    expect(column('vieira-1994/0', 0, 'share')[3]).toBeLessThan(0.02);
    for (const count of [0, 1]) expectBelow(column('vieira-1994/1', count, 'share'), 0.005);
    expectBelow(column('vieira-1994/1', 2, 'share'), 0.01);
    expectBelow(column('vieira-1994/1', 3, 'gap'), 0.005);
  });

  test('Vieira, chapter 7: hundreds of rejections, but fewer steps', () => {
    const [rejected, steps] = [column('vieira-1994/3', 0), column('vieira-1994/3', 1)];
    expect(Math.min(rejected[2], rejected[5])).toBeGreaterThan(200);
    expect(rejected[4] / rejected[3]).toBeGreaterThan(0.8);
    expectBelow(steps.slice(1, 3), steps[0]);
    expectBelow(steps.slice(4), steps[3]);
  });
});
