import { useRef, useState } from 'react';
import { formatCount } from '../../core/base/format.ts';
import { pngOf } from '../../plot/export/png.ts';
import { MOST_REPLAYS } from '../../scene/csv.ts';
import { useCursorRun } from '../../state/runs/cursor.ts';
import { useRuns, useRunsBusy, type RunView } from '../../state/runs/runs.ts';
import { workbenchOf } from '../../state/scene/workbench.ts';
import { Button } from '../../ui/controls/button.tsx';
import { download } from '../../ui/download.ts';
import { Menu } from '../../ui/overlays/menu.tsx';
import { runName, RunSelect } from '../run-labels.tsx';
import { stagesFile, stepsFile } from './csv-file.ts';
import { panelPicture } from './panel-picture.tsx';
import './export.css';

const TABLES = { Steps: stepsFile, Stages: stagesFile };

function ExportChoices() {
  const menu = useRef<HTMLDivElement>(null);
  const runs = useRuns();
  const current = useCursorRun();
  const runsBusy = useRunsBusy();
  const [status, setStatus] = useState({ text: '', working: false });
  const disabled = runsBusy || status.working;

  async function savePicture(format: 'svg' | 'png'): Promise<void> {
    const panel = menu.current?.closest<HTMLElement>('[data-panel]');
    if (!panel) return;
    await document.fonts.ready;
    // While the method under the cursor cannot be read, no run's name is true of the tableau panels.
    const picture = panelPicture(
      panel,
      runs,
      current && workbenchOf(current.live).error ? undefined : current,
    );
    const file =
      format === 'png' ? await pngOf(picture) : new Blob([picture.markup], { type: 'image/svg+xml' });
    download(panel.ariaLabel ?? '', format, file);
  }

  async function saveTable(table: keyof typeof TABLES, run: RunView): Promise<void> {
    const file = await TABLES[table](run, (fraction) =>
      setStatus({ text: `Writing… ${Math.floor(10 * fraction) * 10}%`, working: true }),
    );
    download(`${runName(run, runs)} ${table}`, 'csv', file);
  }

  function follow(saving: Promise<void>): void {
    const element = menu.current;
    saving.then(
      () => {
        setStatus({ text: '', working: false });
        if (element?.isConnected) element.closest<HTMLElement>('[popover]')?.hidePopover();
      },
      (error: Error) => setStatus({ text: `Nothing was saved. ${error.message}`, working: false }),
    );
  }

  return (
    <div ref={menu} className="file-menu">
      <Button look="quiet" disabled={disabled} onClick={() => follow(savePicture('svg'))}>
        Picture as SVG
      </Button>
      <Button look="quiet" disabled={disabled} onClick={() => follow(savePicture('png'))}>
        Picture as PNG
      </Button>
      {current && (
        <>
          <hr />
          <RunSelect />
          {(['Steps', 'Stages'] as const).map((table) => (
            <Button
              key={table}
              look="quiet"
              disabled={disabled}
              onClick={() => follow(saveTable(table, current))}
            >
              {table} as CSV
            </Button>
          ))}
          {current.trace.rows - 1 > MOST_REPLAYS && (
            <p>Stages are written for the first {formatCount(MOST_REPLAYS)} attempts.</p>
          )}
        </>
      )}
      <p role="status">{runsBusy ? 'Waiting for the runs to finish…' : status.text}</p>
    </div>
  );
}

/** Saves the panel that it stands in as a picture, or the numbers of the run under the cursor. */
export function ExportMenu() {
  return (
    <Menu icon="download" label="Export" look="quiet" small>
      <ExportChoices />
    </Menu>
  );
}
