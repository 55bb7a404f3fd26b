import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

function textsIn(folders: string[], names: RegExp): string[] {
  return folders.flatMap((folder) =>
    readdirSync(`src/${folder}`, { recursive: true, encoding: 'utf8' })
      .filter((path) => names.test(path) && !path.includes('.test.'))
      .map((path) => readFileSync(`src/${folder}/${path}`, 'utf8')),
  );
}

const found = (texts: string[], pattern: RegExp) =>
  texts.flatMap((text) => Array.from(text.matchAll(pattern), ([, match]) => match));

const classesSetIn = (folders: string[]) =>
  found(found(textsIn(folders, /\.tsx$/), /className=("[^"]*"|\{.*)/g), /["'`]([a-z][\w -]*)/g).flatMap(
    (names) => names.split(' '),
  );

test('the app selects no class that only the panels or their kit set', () => {
  const shared = classesSetIn(['app', 'ui']);
  const ofPanels = classesSetIn(['panels', 'panel-kit']).filter((name) => !shared.includes(name));
  const selectors = [
    ...found(textsIn(['app'], /\.css$/), /([^{};]*)\{/g),
    ...found(textsIn(['app'], /\.tsx?$/), /'([^'\n]*)'/g).filter((text) => !text.includes('/')),
  ];
  const selected = found(selectors, /\.([a-z][\w-]*)/g);
  expect(ofPanels).toEqual(expect.arrayContaining(['butcher', 'panel-tools']));
  expect(selected).toContain('board');
  expect(selected.filter((name) => ofPanels.includes(name))).toEqual([]);
});

test('the board names no panel', () => {
  const strings = found(textsIn(['app/layout'], /^(board|arrange|use-shrink-to-fit)\./), /'([^'\n]*)'/g);
  expect(readdirSync('src/panels').filter((id) => strings.includes(id))).toEqual([]);
});
