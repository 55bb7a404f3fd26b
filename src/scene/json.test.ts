import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from './json.ts';

test('a fence, comments and trailing commas change no data, whatever its strings hold', () => {
  const piece = fc.constantFrom(
    '//',
    '/*',
    '*/',
    '#',
    '%',
    ',]',
    '```',
    '"',
    '\\',
    '\n',
    '\u2028',
    '\u00a0',
    'a',
  );
  const data = fc.dictionary(
    fc.string({ unit: piece }),
    fc.oneof(fc.string({ unit: piece }), fc.jsonValue()),
  );
  const comment = fc.constantFrom('', ' // it\'s "so', ' # a, ]', ' /* "\n} */', '\u00a0');
  fc.assert(
    fc.property(data, comment, fc.constantFrom('\n', '\r\n'), (value, remark, newline) => {
      const json = JSON.stringify(value, null, 2);
      const loose = json.replace(/\n(?= *[\]}])/g, ',\n').replaceAll('\n', remark + newline);
      for (const text of [
        json,
        loose,
        `A scene:${newline}\`\`\`json${newline}${loose}${newline}\`\`\`${newline}`,
      ])
        expect(parseJson(text, 'scene')).toEqual(JSON.parse(json));
    }),
    { seed: 20261224 },
  );
});

test('a fault keeps its place in the file', () => {
  expect(() => parseJson('```json\n{ /* a\nb */ "version": 1 "title": "" }\n```', 'scene')).toThrow(
    'Line 3, column 19',
  );
});
