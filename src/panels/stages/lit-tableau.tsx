import type { CSSProperties, ReactNode } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import type { Coefficient, RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import { classes } from '../../ui/controls/button.tsx';
import { INK, stageColour } from '../../ui/theme/colours.ts';
import { HeaderTex } from '../../ui/maths/header-tex.tsx';
import { Tex } from '../../ui/maths/tex.tsx';
import { rowControls } from './row-controls.ts';

export type TableauRow = number | 'b' | 'bHat' | 'bHat3';

/** A small tableau is typeset, a larger one rounded, and a very large one drawn as dots. */
type Style = 'exact' | 'rounded' | 'dots';

export function styleFor({ stages, tableau }: RungeKutta): Style {
  const longest = Math.max(...[...tableau.A.flat(), ...tableau.b].map(({ text }) => text.length));
  return stages <= 4 && longest <= 16 ? 'exact' : stages <= 8 ? 'rounded' : 'dots';
}

function Entry({ entry, style }: { entry: Coefficient; style: Style }) {
  if (style === 'exact') return <Tex>{entry.tex}</Tex>;
  if (style === 'rounded') {
    const short = /^-?\d{1,2}(\/\d{1,3})?$/.test(entry.text);
    return short
      ? entry.text.replace('-', '−')
      : formatNumber(entry.value, Math.abs(entry.value) < 0.1 ? 2 : 3);
  }
  const size = entry.value === 0 ? 0.12 : Math.min(0.85, 0.3 + 0.36 * Math.abs(entry.value) ** 0.3);
  return (
    <span
      className={classes('dot', entry.value < 0 && 'negative')}
      role="img"
      aria-label={formatNumber(entry.value)}
      style={{ '--size': `${size}em` } as CSSProperties}
    />
  );
}

const WEIGHT_NAMES = { b: 'b', bHat: '\\hat b', bHat3: '\\tilde b' };

interface LitTableauProps {
  method: RungeKutta;
  lit: TableauRow[];
  onPick: (row: TableauRow) => void;
}

/** The Butcher tableau, each column in the colour of the slope that it weighs, with the rows in use lit. */
export function LitTableau({ method, lit, onPick }: LitTableauProps) {
  const { tableau, explicit } = method;
  const style = styleFor(method);

  const row = (id: TableauRow, head: ReactNode, entries: Coefficient[], shown: number) => (
    <tr
      key={id}
      className={classes(lit.includes(id) && 'lit', id === 'b' && 'weights')}
      aria-current={lit.includes(id)}
      {...rowControls(id === (lit[0] ?? 0), () => onPick(id))}
    >
      <th scope="row" style={{ color: typeof id === 'number' ? stageColour(id) : INK }}>
        {head}
      </th>
      {entries.map((entry, j) => (
        <td key={j} title={j < shown ? entry.text : undefined} style={{ color: stageColour(j) }}>
          {j < shown && <Entry entry={entry} style={style} />}
        </td>
      ))}
    </tr>
  );

  return (
    <table className={classes('tableau', style)} aria-label="Butcher tableau">
      {style === 'dots' && <caption>Larger dot, larger entry. Hollow: negative.</caption>}
      <tbody>
        {tableau.A.map((entries, i) =>
          row(
            i,
            style === 'exact' ? (
              <HeaderTex>{tableau.c[i].tex}</HeaderTex>
            ) : (
              <Entry entry={tableau.c[i]} style="rounded" />
            ),
            entries,
            explicit ? i : entries.length,
          ),
        )}
        {(['b', 'bHat', 'bHat3'] as const).map((id) => {
          const weights = tableau[id];
          return (
            weights &&
            row(
              id,
              tableau.bHat ? (
                <HeaderTex>{WEIGHT_NAMES[id]}</HeaderTex>
              ) : (
                <span className="visually-hidden">weights</span>
              ),
              weights,
              weights.length,
            )
          );
        })}
      </tbody>
    </table>
  );
}
