import { spokenTex } from './spoken.ts';
import { Tex } from './tex.tsx';

/** A formula that heads a row or a column. Screen readers repeat a header's text with each cell, and MathML has none. */
export function HeaderTex({ children }: { children: string }) {
  return (
    <span className="header-tex">
      <span aria-hidden="true">
        <Tex>{children}</Tex>
      </span>
      <span className="visually-hidden">{spokenTex(children)}</span>
    </span>
  );
}
