import { memo, type ReactNode } from 'react';
import { splitAtDollars, withDollars } from '../../core/base/prose.ts';
import { GLOSSARY } from '../overlays/glossary.ts';
import { Term } from '../overlays/term.tsx';
import { typeset } from './typeset.ts';

/** Typeset mathematics. */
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
  return splitAtDollars(children).map((piece, i) =>
    i % 2 === 1 ? <Tex key={i}>{piece}</Tex> : withTerms(withDollars(piece)),
  );
});
