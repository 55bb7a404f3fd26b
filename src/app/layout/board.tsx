import { sum } from 'd3-array';
import type { CSSProperties } from 'react';
import { findPanel } from '../../panels/index.ts';
import type { PanelEntry } from '../../panel-kit/panel.tsx';
import { PanelSizeContext } from '../../plot/viewport.ts';
import { setDisplay } from '../../scene/edits.ts';
import { panelWarnings } from '../../scene/warnings.ts';
import { enlargedIn, useMode } from '../../state/scene/display.ts';
import { useLiveScene, useScene } from '../../state/scene/scene-store.ts';
import { Segments } from '../../ui/controls/choices.tsx';
import { useSize } from '../../ui/use-size.ts';
import { allFit, arrange, columnsIn, type Cell } from './arrange.ts';
import { PanelView } from './error-boundary.tsx';
import { useShrinkToFit } from './use-shrink-to-fit.ts';

/** In a single column the page scrolls anyway, so panels may be this much taller. */
const SINGLE_COLUMN_STRETCH = 1.25;

/** A board this many em high, and less than this many times as wide, would make tall strips of two panels side by side. */
const TALL_BOARD = 48;
const WIDE_SHAPE = 1.7;

/**
 * Rows of these heights in em, each with an equal share of the room that is left over. Rows of `auto` height would
 * look the same, but to measure them the browser lays out every changed panel twice.
 */
const sharingTheRest = (heights: number[]) =>
  heights.map((least) => `calc(${least}em + max(0px, 100% - ${sum(heights)}em) / ${heights.length})`);

function PanelCell({ panel, row, start, span, size, least }: Cell<PanelEntry> & { least: number }) {
  const ref = useShrinkToFit(useMode() !== 'lab');
  return (
    <div
      ref={ref}
      className="cell"
      style={{ gridRow: row, gridColumn: `${start} / span ${span}`, minHeight: `${least}em` }}
    >
      <PanelSizeContext value={size}>
        <PanelView panel={panel} />
      </PanelSizeContext>
    </div>
  );
}

/** The panels of the scene, laid out to fill the room. Where they may not scroll and do not fit, they become tabs. */
export function Board() {
  const { look } = useLiveScene();
  const ids = useScene((scene) => scene.panels);
  const enlarged = findPanel(useScene(enlargedIn) ?? '');
  const fitted = useMode() !== 'lab';
  const [ref, { width, height, em }] = useSize();
  const panels = ids.flatMap((id) => findPanel(id) ?? []);

  const tabbed = fitted && width > 0 && !allFit(panels, width / em, height / em);
  const only = enlarged ?? (tabbed ? (panels.find(({ leads }) => leads) ?? panels[0]) : undefined);
  const columns = columnsIn(width / em);
  const { cells, heights } = arrange(
    only ? [only] : panels,
    columns,
    !fitted && height / em > TALL_BOARD && width < WIDE_SHAPE * height,
  );
  // On a wide board or a slide, panels take the size that they are given. Narrow ones grow to fit their content.
  const grows = !fitted && columns < 4;
  const rows = fitted
    ? heights.map((least) => `minmax(0, ${least}fr)`)
    : grows
      ? heights.map(() => 'minmax(min-content, auto)')
      : sharingTheRest(heights);
  const stretch = fitted ? 0 : columns === 1 ? SINGLE_COLUMN_STRETCH : 1;

  return (
    <main
      ref={ref}
      className="board"
      data-grows={grows}
      data-tabbed={tabbed}
      data-enlarged={!tabbed && enlarged !== undefined}
      style={{ '--rows': rows.join(' ') } as CSSProperties}
    >
      {tabbed && only && (
        <Segments
          label="Panels"
          choices={panels.map(({ id, name }) => ({ value: id, label: name, help: name }))}
          value={only.id}
          onChange={(id) => look(setDisplay({ enlarged: id }))}
        />
      )}
      {width > 0 &&
        cells.map((cell) => <PanelCell key={cell.panel.id} {...cell} least={stretch * cell.panel.height} />)}
      {panels.length === 0 && (
        <p className="message">
          No panel is shown. {fitted ? panelWarnings(ids).join(' ') : 'Choose a view above.'}
        </p>
      )}
    </main>
  );
}
