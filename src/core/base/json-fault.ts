/** Space, then a mark, a string or another value, as in RFC 8259. */
const TOKEN =
  /([ \t\r\n]*)(?:([[\]{}:,])|("(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|(true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?))?/y;

const WANTED = {
  value: 'a value',
  name: 'a name in double quotes',
  colon: 'a colon',
  more: 'a comma or a closing bracket',
};

/** Where a text stops being JSON, and why. Browsers word this differently, and often give no place. */
export function jsonFault(text: string): { at: number; reason: string } | undefined {
  const closers: string[] = [];
  let wanted: keyof typeof WANTED = 'value';
  let justOpened = false;
  for (let from = 0; ; from = TOKEN.lastIndex) {
    TOKEN.lastIndex = from;
    const [, space = '', mark, string, other] = TOKEN.exec(text) ?? [];
    const at = from + space.length;
    const closer = closers.at(-1);
    if (wanted === 'more' && !closer)
      return at === text.length ? undefined : { at, reason: 'there is more text after its end' };
    if (at === text.length) return { at, reason: 'it ends too soon' };

    if (mark && mark === closer && (wanted === 'more' || justOpened)) {
      closers.pop();
      wanted = 'more';
    } else if (wanted === 'value' && (mark === '[' || mark === '{')) {
      closers.push(mark === '[' ? ']' : '}');
      wanted = mark === '[' ? 'value' : 'name';
    } else if (wanted === 'value' && (string || other)) wanted = 'more';
    else if (wanted === 'name' && string) wanted = 'colon';
    else if (wanted === 'colon' && mark === ':') wanted = 'value';
    else if (wanted === 'more' && mark === ',') wanted = closer === ']' ? 'value' : 'name';
    else if (text[at] === '"' && !string)
      return { at, reason: 'the text in quotes is not closed on its line, or has a stray backslash' };
    else return { at, reason: `${WANTED[wanted]} should come here` };
    justOpened = mark === '[' || mark === '{';
  }
}
