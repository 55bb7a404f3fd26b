import { expect, test } from 'vitest';
import { decodeText } from './decode-text.ts';

const TEXT = '0 | –½ €';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 without one', Buffer.from(TEXT, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from('0 | \x96\xbd \x80', 'latin1')],
])('%s reads the same', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});
