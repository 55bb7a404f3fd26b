import { useLayoutEffect } from 'react';
import { PAPERS } from '../../content/papers/index.ts';
import { MarkKey } from './mark.tsx';
import { PaperTable } from './paper-table.tsx';
import './papers.css';
import { keepPlace, returnToPlace } from './place.ts';
import { useSeen } from './use-seen.ts';

function Source({ index }: { index: number }) {
  const { id, short, topic, citation, idea, tables } = PAPERS[index];
  const [ref, seen] = useSeen();
  return (
    <section className="paper" id={id} ref={ref} aria-label={short} tabIndex={-1}>
      <p className="paper-eyebrow">
        {index + 1} · {short}
      </p>
      <h2>{topic}</h2>
      <p className="paper-citation">
        {citation.authors}, <cite>{citation.title}</cite>. {citation.details}.
      </p>
      <p className="paper-idea">{idea}</p>
      {tables.map(({ name }, table) => (
        <PaperTable key={name} at={{ paper: index, table }} wanted={seen} />
      ))}
    </section>
  );
}

function Contents() {
  function goTo(id: string) {
    keepPlace(id);
    returnToPlace();
    document.getElementById(id)?.focus({ preventScroll: true });
  }
  return (
    <nav className="paper-contents" aria-label="Contents">
      <p className="paper-eyebrow">Contents</p>
      <ol>
        {PAPERS.map(({ id, short, topic }) => (
          <li key={id}>
            <button type="button" onClick={() => goTo(id)}>
              {topic} <span className="muted">{short}</span>
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}

export function PapersPage() {
  useLayoutEffect(returnToPlace, []);
  return (
    <main className="papers">
      <header>
        <h1>Ten sources, recomputed</h1>
        <p className="paper-idea">
          Stagecraft is built on the work below. Under each published figure stands ours, which your browser
          computes as you read. Most agree; where they do not, we say what we know of the reason. Choose any
          row to open its run in the laboratory.
        </p>
        <MarkKey />
      </header>
      <Contents />
      <div>
        {PAPERS.map(({ id }, index) => (
          <Source key={id} index={index} />
        ))}
      </div>
    </main>
  );
}
