import katex from 'katex';
import { memo, type ReactNode } from 'react';
import { memoize } from '../core/base/memo.ts';
import { GLOSSARY } from './glossary.ts';
import { Term } from './term.tsx';

/** KaTeX takes no CSS variables as colours, so each one gets a stand-in: its index here, in hex. */
const tints: string[] = [];

/** `tex` in a colour from colours.ts. */
export function tint(colour: string, tex: string): string {
  if (!tints.includes(colour)) tints.push(colour);
  return `\\textcolor{#0000${tints.indexOf(colour).toString(16).padStart(2, '0')}}{${tex}}`;
}

const typeset = memoize(
  (tex) =>
    katex
      .renderToString(tex, { throwOnError: false, trust: false, strict: 'ignore', maxSize: 20 })
      .replace(/color:#0000([0-9a-f]{2})/g, (_, index: string) => `color:${tints[parseInt(index, 16)]}`),
  500,
);

/** Typeset mathematics. KaTeX escapes all that it is given, and `trust` is off. */
export const Tex = memo(function Tex({ children }: { children: string }) {
  return <span dangerouslySetInnerHTML={{ __html: typeset(children) }} />;
});

/** [[term]], or [[words|term]] where the sentence needs another form. A term without a definition is just its words. */
function withTerms(words: string): ReactNode[] {
  return words.split(/\[\[(.+?)\]\]/).map((piece, i) => {
    if (i % 2 === 0) return piece;
    const [shown, term = shown] = piece.split('|');
    const definition = GLOSSARY.get(term.toLowerCase());
    return definition ? (
      <Term key={i} definition={<Prose>{definition}</Prose>}>
        {shown}
      </Term>
    ) : (
      shown
    );
  });
}

/** Sentences with mathematics between dollar signs and defined terms in double brackets. All else stays text. */
export const Prose = memo(function Prose({ children }: { children: string }) {
  return children.split('$').map((piece, i) => (i % 2 === 1 ? <Tex key={i}>{piece}</Tex> : withTerms(piece)));
});
