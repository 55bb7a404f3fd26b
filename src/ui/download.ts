/** How long the browser may take to pick up a download before its address is withdrawn. */
const KEEP_MS = 60_000;

/** `name` may be a user's words: what a file system would trip on is taken out. */
export function fileName(name: string, extension: string): string {
  const stem = name.replace(/[^\p{Letter}\p{Number}]+/gu, '-').replace(/^-|-$/g, '');
  return `${Array.from(stem).slice(0, 80).join('').toLowerCase() || 'stagecraft'}.${extension}`;
}

/** Offers a file to the user. */
export function download(name: string, extension: string, content: Blob): void {
  const link = document.createElement('a');
  link.download = fileName(name, extension);
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
