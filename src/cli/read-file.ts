import { createReadStream } from 'node:fs';
import { decodeText } from '../core/base/decode-text.ts';
import { InputError } from '../core/base/input-error.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder.',
  EACCES: 'Reading it is not allowed.',
};

/** UTF-16 takes two bytes for what the limits count as one. */
const BYTES_PER_CHARACTER = 2;

/**
 * The text of a file, or of standard input for "-". Reading stops a little past `limit` characters,
 * which is enough for the reader of the text to refuse it.
 */
export async function readText(path: string, limit: number): Promise<string> {
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      pieces.push(piece);
      size += piece.length;
      if (size > BYTES_PER_CHARACTER * (limit + 1)) break;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(REASONS[code] ?? message);
  }
  return decodeText(Buffer.concat(pieces));
}
