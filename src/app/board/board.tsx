import type { CSSProperties } from 'react';
import { listOf } from '../../core/base/format.ts';
import { findPanel, PANELS } from '../../panels/index.ts';
import { useScene } from '../../state/scene-store.ts';
import { PanelId } from '../../state/settings.ts';
import { useSize } from '../../ui/use-size.ts';
import { arrange, columnsIn } from './arrange.ts';
import { Fence } from './fence.tsx';

/** In a single column the page scrolls anyway, so panels may be this much taller. */
const SINGLE_COLUMN_STRETCH = 1.25;

/** The panels of the scene, laid out to fill the room. */
export function Board() {
  const ids = useScene((scene) => scene.panels);
  const [ref, { width, em }] = useSize();
  const columns = columnsIn(width / em);
  const { cells, heights } = arrange(
    ids.flatMap((id) => findPanel(id) ?? []),
    columns,
  );
  const unknown = ids.filter((id) => !findPanel(id));
  const rows = heights.map(
    (height) => `minmax(${height * (columns === 1 ? SINGLE_COLUMN_STRETCH : 1)}em, auto)`,
  );

  return (
    <main
      ref={ref}
      className="board"
      data-columns={columns}
      style={{ '--rows': rows.join(' ') } as CSSProperties}
    >
      {width > 0 &&
        cells.map(({ panel: { id, name, Component }, row, start, span }) => (
          <div key={id} className="cell" style={{ gridRow: row, gridColumn: `${start} / span ${span}` }}>
            <PanelId value={id}>
              <Fence name={name}>
                <Component />
              </Fence>
            </PanelId>
          </div>
        ))}
      {unknown.length > 0 && (
        <p className="message error">
          There is no panel called{' '}
          {listOf(
            unknown.map((id) => `“${id}”`),
            'or',
          )}
          . The panels are {listOf(PANELS.map(({ id }) => id))}.
        </p>
      )}
      {ids.length === 0 && <p className="message">No panel is shown. Choose a view above.</p>}
    </main>
  );
}
