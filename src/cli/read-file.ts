import { createReadStream } from 'node:fs';
import { InputError } from '../core/base/input-error.ts';
import { MOST_FILE_BYTES } from '../scene/contents.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder.',
  EACCES: 'Reading it is not allowed.',
};

/** A file, or standard input for "-". Reading stops where it is plain that the file is past every limit. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    for await (const piece of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      pieces.push(piece);
      size += piece.length;
      if (size >= MOST_FILE_BYTES) break;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(REASONS[code] ?? message);
  }
  return Buffer.concat(pieces);
}
