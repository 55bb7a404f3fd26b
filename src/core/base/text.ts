/** As many spaces, with the line breaks kept, so that all that follows stays in its place. */
export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** How many characters two texts have in common at their starts and their ends together. None counts twice. */
export function sharedAtEnds(one: string, other: string): number {
  const most = Math.min(one.length, other.length);
  let [head, tail] = [0, 0];
  while (head < most && one[head] === other[head]) head++;
  while (head + tail < most && one.at(-1 - tail) === other.at(-1 - tail)) tail++;
  return head + tail;
}
