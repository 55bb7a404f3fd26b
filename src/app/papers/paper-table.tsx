import { useMemo, type CSSProperties } from 'react';
import { agreementOf, writeOurs, writePrinted } from '../../content/papers/agreement.ts';
import { PAPERS, sceneOfRow } from '../../content/papers/index.ts';
import type { Figure, Printed } from '../../content/papers/paper.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { Prose } from '../../ui/maths/tex.tsx';
import { linkTo } from '../url-sync.ts';
import { Mark } from './mark.tsx';
import './paper-table.css';
import { keepPlace } from './place.ts';

/** The page's font has only some of the superscript digits, and a column of powers shows the seams. */
function Powers({ children }: { children: string }) {
  return children
    .split(/([⁻⁰¹²³⁴-⁹]+)/)
    .map((piece, i) => (i % 2 === 1 ? <sup key={i}>{piece.normalize('NFKC')}</sup> : piece));
}

function Ours({ figure, printed }: { figure?: Figure; printed: Printed }) {
  if (figure === undefined) return <td className="paper-waiting">…</td>;
  return (
    <td>
      <Powers>{writeOurs(figure, printed)}</Powers>
      {printed !== null && <Mark agreement={agreementOf(printed, figure)} />}
    </td>
  );
}

const capitalised = (text: string) => text[0].toUpperCase() + text.slice(1);

/** A published table, with our figures under its own. They are computed once it is `wanted`. */
export function PaperTable({ at, wanted }: { at: { paper: number; table: number }; wanted: boolean }) {
  const paper = PAPERS[at.paper];
  const table = paper.tables[at.table];
  const id = `${paper.id}-table-${at.table + 1}`;
  const inputs = wanted ? table.rows.map((_, row) => ({ ...at, row })) : [];
  const { answers, busy, error } = useStudies('paperRow', inputs);
  const display = useScene((scene) => scene.display);
  const links = useMemo(() => {
    const kept = { ...display, enlarged: undefined, range: undefined };
    return table.rows.map((row) => linkTo({ ...sceneOfRow(paper, table, row), display: kept }));
  }, [paper, table, display]);

  return (
    <div className="paper-table" id={id} aria-busy={busy}>
      <div className="paper-setting">
        <p className="paper-eyebrow">{capitalised(table.name)}</p>
        <h3>
          <Powers>{table.title}</Powers>
        </h3>
        <p>
          <Prose>{table.setting}</Prose>
        </p>
      </div>
      <table aria-label={table.title} style={{ '--columns': table.columns.length } as CSSProperties}>
        <thead>
          <tr>
            <td colSpan={2} />
            {table.columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        {table.rows.map(({ label, published }, row) => (
          <tbody key={label}>
            <tr className="paper-published">
              <th scope="rowgroup" rowSpan={2}>
                <a href={links[row]} title="Open this run in the laboratory" onClick={() => keepPlace(id)}>
                  <Powers>{label}</Powers>
                </a>
              </th>
              <th scope="row">Paper</th>
              {published.map((printed, i) => (
                <td key={i}>
                  <Powers>{printed === null ? '–' : writePrinted(printed)}</Powers>
                </td>
              ))}
            </tr>
            <tr className="paper-ours">
              <th scope="row">Ours</th>
              {published.map((printed, i) => (
                <Ours key={i} figure={answers[row]?.report[i]} printed={printed} />
              ))}
            </tr>
          </tbody>
        ))}
      </table>
      {error && (
        <p className="paper-error" role="alert">
          {error}
        </p>
      )}
      <p className="paper-finding">
        <Prose>{table.finding}</Prose>
      </p>
    </div>
  );
}
