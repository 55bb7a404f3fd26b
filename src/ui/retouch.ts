const TEXT = /(?<=>)[^<]+/g;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'" };
const unescaped = (text: string) => text.replace(/&([^;]+);/g, (_, name: string) => ENTITIES[name]);

const outlineOf = (markup: string) => markup.replace(TEXT, '_');

/**
 * Takes `element` from one piece of KaTeX's markup to another. Where only the text differs, as when a number
 * changes, the elements stay, and the browser has far less to lay out.
 */
export function retouch(element: Element, from: string, to: string): void {
  if (outlineOf(from) !== outlineOf(to)) {
    element.innerHTML = to;
    return;
  }
  const before = from.match(TEXT) ?? [];
  const nodes = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  to.match(TEXT)?.forEach((text, i) => {
    const node = nodes.nextNode();
    if (node && text !== before[i]) node.nodeValue = unescaped(text);
  });
}
