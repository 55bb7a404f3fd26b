import type { CSSProperties, KeyboardEvent } from 'react';
import { formatNumber } from '../../../core/base/format.ts';
import type { Row, Weight } from '../../../core/stepping/construction.ts';
import type { Pass } from '../../../core/stepping/step-detail.ts';
import { classes } from '../../../ui/controls/button.tsx';
import { INK, stageColour } from '../../../ui/theme/colours.ts';
import { HeaderTex } from '../../../ui/maths/header-tex.tsx';
import { Tex } from '../../../ui/maths/tex.tsx';
import { termColour } from '../notation.ts';

/** A small table is typeset, a larger one rounded, and a very large one drawn as dots. */
type Style = 'exact' | 'rounded' | 'dots';

export function styleFor({ rows, results }: Pass): Style {
  const short = [...rows, results[0]].every(({ terms }) =>
    terms.every(({ weight: { written } }) => written && written.text.length <= 16),
  );
  return rows.length <= 4 && short ? 'exact' : rows.length <= 8 ? 'rounded' : 'dots';
}

function Entry({ weight: { value, written }, style }: { weight: Weight; style: Style }) {
  if (style === 'exact' && written) return <Tex>{written.tex}</Tex>;
  if (style !== 'dots') {
    if (written && /^-?\d{1,2}(\/\d{1,3})?$/.test(written.text)) return written.text.replace('-', '−');
    return formatNumber(value, written && Math.abs(value) < 0.1 ? 2 : 3);
  }
  const size = value === 0 ? 0.12 : Math.min(0.85, 0.3 + 0.36 * Math.abs(value) ** 0.3);
  return (
    <span
      className={classes('dot', value < 0 && 'negative')}
      role="img"
      aria-label={formatNumber(value)}
      style={{ '--size': `${size}em` } as CSSProperties}
    />
  );
}

/** The cell before the rule holds a row's node. A Butcher tableau has none for its results, and names them there. */
function Head({ row, style, isNode }: { row: Row; style: Style; isNode: boolean }) {
  if (isNode && style !== 'exact') return <Entry weight={row.at} style="rounded" />;
  const tex = isNode ? (row.at.written?.tex ?? formatNumber(row.at.value)) : row.tex;
  return tex ? <HeaderTex>{tex}</HeaderTex> : <span className="visually-hidden">weights</span>;
}

/** A row is picked by ↑, ↓ and Enter as by a click. */
function onKeyDown(event: KeyboardEvent<HTMLTableRowElement>): void {
  const row = event.currentTarget;
  const wanted: Record<string, Element | null | undefined> = {
    Enter: row,
    ArrowUp: row.previousElementSibling ?? row,
    ArrowDown: row.nextElementSibling ?? row,
  };
  const next = wanted[event.key];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
  next.click();
}

interface LitTableProps {
  pass: Pass;
  lit: number[];
  onPick: (row: number) => void;
}

/** The rows of a pass, each column in the colour of the term that it weighs, with those in use lit. */
export function LitTable({ pass, lit, onPick }: LitTableProps) {
  const { rows, results, table } = pass;
  const { headed = false } = table;
  const style = styleFor(pass);
  const chords = results[0].terms.filter(({ of }) => of === 'chord');
  const columns = [...chords, ...rows.map((_, node) => ({ of: 'slope' as const, node }))];

  function line(row: Row, i: number) {
    const color = i < rows.length ? stageColour(i) : INK;
    return (
      <tr
        key={i}
        className={classes(lit.includes(i) && 'lit', (i === rows.length || (headed && i === 0)) && 'weights')}
        aria-current={lit.includes(i)}
        tabIndex={i === (lit[0] ?? 0) ? 0 : -1}
        onClick={() => onPick(i)}
        onKeyDown={onKeyDown}
      >
        {headed && (
          <td style={{ color }}>
            <Tex>{row.tex ?? ''}</Tex>
          </td>
        )}
        <th scope="row" style={{ color }}>
          <Head row={row} style={style} isNode={headed || i < rows.length} />
        </th>
        {columns.map((column, j) => {
          const weight = row.terms.find(({ of, node }) => of === column.of && node === column.node)?.weight;
          return (
            <td key={j} title={weight?.written?.text} style={{ color: termColour(pass, column) }}>
              {weight && <Entry weight={weight} style={style} />}
            </td>
          );
        })}
      </tr>
    );
  }

  return (
    <table className={classes('tableau', style)} aria-label={table.name}>
      {style === 'dots' && <caption>Larger dot, larger entry. Hollow: negative.</caption>}
      {headed && (
        <thead>
          <tr>
            <td />
            <th scope="col">node</th>
            {columns.map((column, j) => (
              <td key={j} style={{ color: termColour(pass, column) }}>
                {column.of === 'chord' ? 'chord' : <Tex>{rows[column.node].tex ?? ''}</Tex>}
              </td>
            ))}
          </tr>
        </thead>
      )}
      <tbody>{[...rows, ...results].map(line)}</tbody>
    </table>
  );
}
