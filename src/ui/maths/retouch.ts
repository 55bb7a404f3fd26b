const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" };
const unescaped = (text: string) => text.replace(/&([^;]+);/g, (_, name: string) => ENTITIES[name]);

/** Tags at the even places, and the text between them at the odd ones. */
const piecesOf = (markup: string) => markup.split(/>([^<]+)/);

/** The texts of `to` that differ from those of `from`, by their place among all texts. None if the tags differ too. */
export function changedTexts(from: string, to: string): Map<number, string> | undefined {
  const [before, after] = [piecesOf(from), piecesOf(to)];
  if (before.length !== after.length) return undefined;
  const changed = new Map<number, string>();
  for (let i = 0; i < after.length; i++) {
    if (before[i] === after[i]) continue;
    if (i % 2 === 0) return undefined;
    changed.set((i - 1) / 2, unescaped(after[i]));
  }
  return changed;
}

/**
 * Takes `element` from one piece of KaTeX's markup to another. Where only the text differs, as when a number
 * changes, the elements stay, and the browser has far less to lay out.
 */
export function retouch(element: Element, from: string, to: string): void {
  const changed = changedTexts(from, to);
  if (!changed) {
    element.innerHTML = to;
    return;
  }
  const nodes = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let i = 0; nodes.nextNode(); i++) {
    const text = changed.get(i);
    if (text !== undefined) nodes.currentNode.nodeValue = text;
  }
}
