import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { isClear } from '../../plot/export/paint.ts';
import { pictureOf, svgFile, type Picture } from '../../plot/export/picture.ts';
import { escapeXml } from '../../plot/export/xml.ts';
import type { RunView } from '../../state/runs/runs.ts';
import { runColour } from '../../ui/theme/colours.ts';
import { RunKey, runName } from '../run-labels.tsx';

/** What is there to be used, not looked at. A panel marks anything further with `data-no-export`. */
const CONTROLS = `.panel-tools, .panel-actions, .button, .segments, .check, .slider, .readout,
  .handle .halo, select, input:is([type=range], [type=checkbox]), dialog, [popover], [data-no-export]`;

/** The colour behind an element, which need not paint its own. */
function backgroundOf(element: Element): string {
  const colour = getComputedStyle(element).backgroundColor;
  return isClear(colour) && element.parentElement ? backgroundOf(element.parentElement) : colour;
}

/** The key is laid out by the page, for the moment that it takes to draw it. */
function keyPicture(panel: HTMLElement, width: number, shown: RunView[], runs: RunView[]): Picture {
  const holder = document.body.appendChild(document.createElement('div'));
  const { fontSize, colorScheme } = getComputedStyle(panel);
  holder.className = 'export-key';
  Object.assign(holder.style, { width: `${width}px`, fontSize, colorScheme });
  const root = createRoot(holder);
  try {
    const keys = shown.map((run) => (
      <RunKey key={run.index} run={run}>
        {runName(run, runs)}
      </RunKey>
    ));
    flushSync(() => root.render(keys));
    return pictureOf(holder, 'key');
  } finally {
    root.unmount();
    holder.remove();
  }
}

/** A panel as an SVG file, with a key unless it names its runs itself. One that colours no run shows `current`. */
export function panelPicture(panel: HTMLElement, runs: RunView[], current?: RunView): Picture {
  const picture = pictureOf(panel, 'panel', CONTROLS);
  const coloured = runs.filter(({ index }) => panel.querySelector(`svg [style*="${runColour(index)}"]`));
  const shown = coloured.length > 0 || !current ? coloured : [current];
  const isNamed = (run: RunView) => picture.markup.includes(`>${escapeXml(runName(run, runs))}<`);
  const key = shown.every(isNamed) ? [] : [keyPicture(panel, picture.width, shown, runs)];
  return svgFile([picture, ...key], panel.ariaLabel ?? '', backgroundOf(panel));
}
