import { memo, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { splitAtDollars, withDollars } from '../../core/base/prose.ts';
import { GLOSSARY } from '../overlays/glossary.ts';
import { retouch } from './retouch.ts';
import { Term } from '../overlays/term.tsx';
import { typeset } from './typeset.ts';

/** Typeset mathematics. */
export const Tex = memo(function Tex({ children }: { children: string }) {
  const markup = typeset(children);
  const [first] = useState({ __html: markup });
  const span = useRef<HTMLSpanElement>(null);
  const shown = useRef(markup);
  useLayoutEffect(() => {
    if (span.current && markup !== shown.current) retouch(span.current, shown.current, markup);
    shown.current = markup;
  }, [markup]);
  return <span ref={span} dangerouslySetInnerHTML={first} />;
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
