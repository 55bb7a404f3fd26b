import type { Problem } from '../../core/expression/problem.ts';
import { Tex } from '../../ui/maths/tex.tsx';
import { useSeen } from '../papers/use-seen.ts';

/** Typesetting 200 equations takes a second, so further lines wait until they are scrolled to. */
const LINES_AT_ONCE = 30;

function LaterLines({ lines }: { lines: Problem['echo'] }) {
  const [ref, seen] = useSeen();
  return seen ? <EchoLines lines={lines} /> : <span ref={ref}>…</span>;
}

export function EchoLines({ lines }: { lines: Problem['echo'] }) {
  return (
    <>
      {lines.slice(0, LINES_AT_ONCE).map(({ kind, tex }, i) => (
        <div key={i} data-kind={kind}>
          <Tex>{tex}</Tex>
        </div>
      ))}
      {lines.length > LINES_AT_ONCE && <LaterLines lines={lines.slice(LINES_AT_ONCE)} />}
    </>
  );
}
