import type { CSSProperties } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import {
  entryAt,
  entryKey,
  entryName,
  weightRows,
  type Entry,
} from '../../core/methods/runge-kutta/entries/entries.ts';
import { rowSums } from '../../core/methods/runge-kutta/order/row-sums.ts';
import type { Tableau } from '../../core/methods/runge-kutta/tableau.ts';
import { useLitEntries } from '../../state/scene/workbench.ts';
import { classes } from '../../ui/controls/button.tsx';
import { INK, stageColour } from '../../ui/theme/colours.ts';
import { HeaderTex } from '../../ui/maths/header-tex.tsx';
import { Tex } from '../../ui/maths/tex.tsx';
import { Cell, shortForm } from './cell.tsx';
import { useGridControls, type GridParts } from './grid-controls.ts';

export const PART_TEX = { c: 'c', A: 'a', b: 'b', bHat: '\\hat b', bHat3: '\\tilde b' };

/** An entry has the colour of the slope k_j that it multiplies. */
export const colourOf = (entry: Entry): string =>
  entry.part === 'c' ? INK : stageColour(entry.part === 'A' ? entry.j : entry.i);

/** Roughly, in em. */
const CHARACTER_WIDTH = 0.6;
const CELL_PADDING = 0.7;
const NARROWEST_CELL = 3;

/** The size of the grid in rows and in em, from which the style sheet chooses the size of its type. */
function extentOf(tableau: Tableau): CSSProperties {
  const rows = [...tableau.A, ...weightRows(tableau).map(({ row }) => row)];
  const columns = [tableau.c, ...tableau.b.map((_, j) => rows.map((row) => row[j]))];
  const lengths = columns.map((column) =>
    Math.max(NARROWEST_CELL, ...column.map((entry) => shortForm(entry).length)),
  );
  const note = rowSums(tableau).every(({ holds }) => holds) ? [] : ['sum ≠ c'.length];
  const width = [...lengths, ...note].reduce(
    (sum, length) => sum + length * CHARACTER_WIDTH + CELL_PADDING,
    0,
  );
  return { '--rows': rows.length, '--grid-width': width } as CSSProperties;
}

interface GridProps extends GridParts {
  /** The keys of the entries that are locked, and of those suspected of a typo. */
  locked: string[];
  suspects: string[];
}

export function Grid({ locked, suspects, ...parts }: GridProps) {
  const { method, drafts, selected } = parts;
  const { tableau } = method;
  const lit = useLitEntries((state) => state.entries);
  const sums = rowSums(tableau);
  const stages = tableau.A.map((row, i): Entry[] => [
    { part: 'c', i },
    ...row.map((_, j): Entry => ({ part: 'A', i, j })),
  ]);
  const weights = weightRows(tableau).map(({ part, row }) => row.map((_, i): Entry => ({ part, i })));
  const controls = useGridControls([...stages, ...weights.map((row) => [undefined, ...row])], parts);

  function cell(entry: Entry) {
    const key = entryKey(entry);
    const coefficient = entryAt(tableau, entry);
    const draft = drafts.byKey.get(key);
    const isSelected = key === entryKey(selected);
    return (
      <Cell
        key={key}
        id={key}
        name={entryName(entry)}
        text={coefficient.text}
        short={shortForm(coefficient)}
        draft={draft?.text}
        colour={colourOf(entry)}
        marks={classes(
          entry.part === 'c' && 'node',
          entry.part === 'c' && !sums[entry.i].holds && 'astray',
          entry.part === 'A' && entry.j >= entry.i && coefficient.value === 0 && !draft && 'faint',
          lit.has(key) && 'lit',
          locked.includes(key) && 'locked',
          suspects.includes(key) && 'suspect',
          isSelected && 'selected',
        )}
        help={draft?.complaint ?? (locked.includes(key) ? 'Locked' : undefined)}
        isInvalid={draft?.complaint !== undefined}
        isSelected={isSelected}
      />
    );
  }

  return (
    <div className="butcher-scroll" data-shrinks>
      <table className="butcher" aria-label="Butcher tableau" style={extentOf(tableau)} {...controls}>
        <tbody>
          {stages.map((row, i) => (
            <tr key={i}>
              {row.map(cell)}
              {!sums[i].holds && (
                <td
                  className="row-sum"
                  title={`This row sums to c ${sums[i].residual < 0 ? '−' : '+'} ${formatNumber(Math.abs(sums[i].residual))}.`}
                >
                  sum ≠ <Tex>c</Tex>
                </td>
              )}
            </tr>
          ))}
        </tbody>
        <tfoot>
          {weights.map((row) => (
            <tr key={row[0].part}>
              <th className="node" scope="row">
                <HeaderTex>{PART_TEX[row[0].part]}</HeaderTex>
              </th>
              {row.map(cell)}
            </tr>
          ))}
        </tfoot>
      </table>
    </div>
  );
}
