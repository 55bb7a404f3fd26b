// A link rarely arrives as it was sent. Sentences add punctuation, mail programs break and quote its lines,
// and trackers encode it again and add their own parameters. The browser drops line breaks, and encodes " " and ">".

export interface Parameter {
  name: string;
  value: string;
}

export interface LinkParts {
  parameters: Parameter[];
  /** What follows `#s=` or `#scene=`: as it stands, and without the parameters and punctuation after it. */
  fragment?: { packed: boolean; whole: string; text: string };
}

const MOST_ENCODINGS = 3;

/** A character, however often it has been percent-encoded. */
const encoded = (mark: string) => `(?:[${mark}]|%(?:25)*${mark.charCodeAt(0).toString(16)})`;

const SCENE_START = new RegExp(`${encoded('#')}(s|scene)${encoded('=')}`, 'i');
const UP_TO_LAST_BRACE = new RegExp(`^[^]*${encoded('}')}`, 'i');
const LINE_BREAK = /(?:%0D)?%0A|\r?\n/i;
const QUOTE_MARKS = /^(?:(?:>|%3E)(?: |%20)?)+/i;
/** What is left of a line break that the browser has dropped, or that a mail program has made a space. */
const SEAMS = ['=', '%20', '%3E%20', '%20%3E%20', '%20%20'];
const LINE_WIDTHS = { least: 40, most: 120 };
/** The search for seams reads the text many times over. */
const LONGEST_SEARCHED = 20_000;

/** Undoes one percent-encoding, and leaves alone what is none. */
function decodeOnce(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

function decodeWhile(text: string, stillEncoded: RegExp): string {
  for (let i = 0; i < MOST_ENCODINGS && stillEncoded.test(text); i++) text = decodeOnce(text);
  return text;
}

/** The ">" of a reply and the "=" of quoted-printable mail go too. They are the text's own unless every break has one. */
function joinLines(text: string): string {
  const lines = text.split(LINE_BREAK);
  const isQuoted = lines.slice(1).every((line) => QUOTE_MARKS.test(line));
  const isSoft = lines.slice(0, -1).every((line) => line.endsWith('='));
  return lines
    .map((line, i) => (isQuoted && i > 0 ? line.replace(QUOTE_MARKS, '') : line))
    .map((line, i) => (isSoft && i < lines.length - 1 ? line.slice(0, -1) : line))
    .join('');
}

const withoutMarkup = (text: string) => text.replace(/&(?:amp;)*gt;|<\/?w?br ?\/?>/gi, '');

/** Without the end of the sentence in which the link stood. A bracket that the text itself opened stays. */
function withoutPunctuation(text: string): string {
  let spare = text.split(')').length - text.split('(').length;
  let end = text.length;
  while (end > 0 && (/[\s.,;:!'"’”»>\]}*`…。]/.test(text[end - 1]) || (text[end - 1] === ')' && spare-- > 0)))
    end--;
  return text.slice(0, end);
}

function parametersIn(query: string): Parameter[] {
  const pieces = joinLines(query)
    .split(/[?#&](?:amp(?:;|%3B))*/i)
    .flatMap((piece) => decodeWhile(piece, /^[^=]*%(25)*3D[^=]*$/i).split(/[?&]/));
  return pieces.flatMap((raw) => {
    const text = withoutPunctuation(decodeWhile(raw.replaceAll('=3D', '=').replaceAll('+', ' '), /%/));
    const [name, ...value] = text.replace(/> ?/g, '').split('=');
    return name.trim() === '' ? [] : { name: name.replace(/\s/g, ''), value: value.join('').trim() };
  });
}

export function linkParts({ search, hash }: { search: string; hash: string }): LinkParts {
  const link = search + hash;
  const from = SCENE_START.test(hash) ? search.length : 0;
  const start = SCENE_START.exec(link.slice(from));
  // Any other fragment is an anchor, unless it is a query behind the wrong mark.
  if (!start) return { parameters: parametersIn(hash.includes('=') ? link : search) };

  const query = link.slice(0, from + start.index);
  const whole = link.slice(from + start.index + start[0].length);
  const packed = start[1].length === 1;
  const rest = packed ? withoutMarkup(decodeWhile(whole, /%/)) : whole;
  const text = (packed ? /^[^&?#]*/ : UP_TO_LAST_BRACE).exec(rest)?.[0] ?? rest;
  const tail = /[&?][^]*/.exec(decodeWhile(rest.slice(text.length), /^[^&?]*%/))?.[0] ?? '';
  return { parameters: parametersIn(query + tail), fragment: { packed, whole, text } };
}

/** What a `#s=` fragment may have been, likeliest first. Quoted-printable mail writes "=" as "=3D". */
export function base64Readings(text: string): string[] {
  const bare = (base64: string) => base64.replace(/[^\w+/-]/g, '');
  return [...new Set([bare(text), bare(text.replace(/^3D|=20(?=\r?\n)/g, ''))])];
}

/** A space may be the scene's own. Those that came from a mail program stand a line's width apart, to the very end. */
function* withoutSeams(text: string): Generator<string> {
  if (text.length > LONGEST_SEARCHED) return;
  for (const seam of SEAMS) {
    for (let first = 0; first <= LINE_WIDTHS.most; first++) {
      if (!text.startsWith(seam, first)) continue;
      for (let width = LINE_WIDTHS.least; width <= LINE_WIDTHS.most; width++) {
        let [joined, at] = [text.slice(0, first), first];
        for (; text.startsWith(seam, at); at += seam.length + width)
          joined += text.slice(at + seam.length, at + seam.length + width);
        if (at < text.length) continue;
        yield joined;
        break;
      }
    }
  }
}

/** What a `#scene=` fragment may have been, likeliest first. */
export function* jsonReadings(text: string, whole: string): Generator<string> {
  const decoded = (json: string) => decodeWhile(decodeOnce(json.replace(/^3D/, '')), /^\{?%/);
  yield decoded(text);
  // A break inside the code of the last brace hides where the scene ends.
  for (const joined of new Set([text, whole].map(joinLines))) {
    yield decoded(joined);
    for (const guess of withoutSeams(joined)) yield decoded(guess);
  }
}
