export type Attributes = Record<string, string | number | undefined>;

/** What XML 1.0 forbids even as an entity: most control characters, lone surrogates and two non-characters. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const escapeXml = (text: string): string =>
  text.replace(FORBIDDEN, '\ufffd').replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export const rounded = (x: number, places = 3): number => Number(x.toFixed(places));

/** An element as text. `content` is markup already; attributes are escaped, and left out if undefined. */
export function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? rounded(value) : escapeXml(value)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** A group, if there is anything in it and anything to say of it. */
export const group = (attributes: Attributes, content: string): string =>
  content && Object.values(attributes).some((value) => value !== undefined)
    ? tag('g', attributes, content)
    : content;
