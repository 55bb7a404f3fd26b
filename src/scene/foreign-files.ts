// oxlint-disable no-control-regex -- The signatures of binary formats hold control characters.
import { strFromU8 } from 'fflate';

const SPREADSHEET = 'It is a spreadsheet, not a text file. Save a spreadsheet as CSV first.';
const DOCUMENT = 'It is a word processor’s document. Save it as plain text first.';
const IMAGE = 'It is an image. Stagecraft reads only text, so type or paste what it shows.';

export const NOT_TEXT = 'It is not a text file. Save a spreadsheet as CSV first.';

/** Office files are zip archives, or compound files before 2007, and are told apart by the names of their parts. */
const SIGNATURES: [start: RegExp, what: string][] = [
  [/^PK\x03\x04[^]*?(xl\/(work|_rels|styles|theme)|opendocument\.spreadsheet|Index\/Tables)/, SPREADSHEET],
  [/^PK\x03\x04[^]*?(word\/(document|_rels)|opendocument\.text)|^\{\\rtf/, DOCUMENT],
  [
    /^PK\x03\x04[^]*?(ppt\/(slide|presentation)|opendocument\.presentation)/,
    'It is a slide deck. The only slide that opens here is the HTML file that Share saves.',
  ],
  [/^(PK\x03\x04|\x1f\x8b|7z\xbc\xaf|Rar!\x1a)/, 'It is a zip file or another archive. Unpack it first.'],
  [/^\xd0\xcf\x11\xe0[^]*?W\0o\0r\0d\0D\0o\0c/, DOCUMENT],
  [/^\xd0\xcf\x11\xe0[^]*?B\0?o\0o\0k\0/i, SPREADSHEET],
  [/^%PDF-\d/, 'It is a PDF. Copy the equations or the tableau from it, and paste them.'],
  [
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP|II\*\0|MM\0\*|BM[^]{4}\0{4}|\0{3}.ftyp(hei|avif))/,
    IMAGE,
  ],
  [/^\s*(<\?xml[^>]*>\s*)?(<!DOCTYPE svg|<svg\b)/, IMAGE],
  [/^MATLAB \d\.\d MAT-file/, 'It is a MAT-file. Print its arrays in MATLAB, and paste them.'],
];

/** What a file is and what to do with it, if its bytes show a format that Stagecraft does not read. */
export function foreignFormat(bytes: Uint8Array): string | undefined {
  const latin1 = strFromU8(bytes, true);
  return SIGNATURES.find(([start]) => start.test(latin1))?.[1];
}
