import { placeOf, type Warn } from './input-error.ts';

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows in the zero bytes of digits and Latin letters.
  const zero = bytes.indexOf(0);
  if (zero >= 0) return zero % 2 === 1 ? 'utf-16le' : 'utf-16be';
  return 'utf-8';
}

/** What Windows-1252 has at 0x80 to 0x9f. The rest is Latin-1, which is all that some decoders know of it. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** The first word that depends on the guess, so that the reader can judge it. */
function doubtAbout(text: string): string {
  const { index = 0, 0: word = '' } = /\w{0,12}\P{ASCII}[^\s"',;]{0,12}/u.exec(text) ?? {};
  const { line } = placeOf(text, { from: index, to: index });
  return `The file is not UTF-8, so its encoding was guessed to be Windows-1252. If “${word}” in line ${line} looks wrong, save it as UTF-8.`;
}

/** The text of a file, however it was saved: UTF-8 or UTF-16, with or without a mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array, warn?: Warn): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    const text = Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
    warn?.(doubtAbout(text));
    return text;
  }
}
