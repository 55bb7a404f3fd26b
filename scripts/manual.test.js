import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { SCHEMES } from '../src/core/schemes/index.ts';

const INDEX = 'docs/methods/README.md';
const PAGES = readdirSync('docs', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');

/** The relative links in `text`, which stands on `page`. */
const linksIn = (page, text = proseOf(page)) =>
  Array.from(text.matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]+))?\)/g), ([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));

/** As GitHub makes them from the headings. */
const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

test.each(['README.md', ...PAGES])('every relative link in %s resolves', (page) => {
  const resolves = ({ file, anchor }) => existsSync(file) && (!anchor || anchorsOf(file).includes(anchor));
  expect(linksIn(page).filter((link) => !resolves(link))).toEqual([]);
});

test.each(SCHEMES)('the index leads to a page that names the options of $id', ({ id, options }) => {
  const row = proseOf(INDEX)
    .split('\n')
    .find((line) => line.startsWith(`| \`${id}\``));
  const [{ file }] = linksIn(INDEX, row ?? '');
  // An option that is borrowed from `fixed` or `adaptive` is described with them.
  const text = [file, INDEX, 'docs/stepping.md'].map(proseOf).join();
  expect(Object.keys(options).filter((name) => !text.includes(`\`${name}\``))).toEqual([]);
});
