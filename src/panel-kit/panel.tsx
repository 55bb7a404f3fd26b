import { useContext, type ComponentType, type ReactNode } from 'react';
import { PanelSizeContext } from '../plot/viewport.ts';
import { useRowsBusy } from '../state/runs/row-work.ts';
import { useRunsBusy } from '../state/runs/runs.ts';
import { enlargedIn, useOffered } from '../state/scene/display.ts';
import { PanelId } from '../state/scene/settings.ts';
import { Prose } from '../ui/maths/tex.tsx';
import { setDisplay } from '../scene/edits.ts';
import { useLiveScene, useScene } from '../state/scene/scene-store.ts';
import { Button } from '../ui/controls/button.tsx';
import { ExportMenu } from './export/export-menu.tsx';
import './panel.css';

/** What the list in panels/index.ts knows of a panel. */
export interface PanelEntry {
  id: string;
  name: string;
  /** How many of a row's four columns it asks for. */
  columns: 1 | 2 | 4;
  /** Its least height, in em. The rows share what room is left, and past what fits the board scrolls. */
  height: number;
  /** Whether it shows the step under the cursor, and so needs the controls that move it. */
  followsCursor: boolean;
  /** Whether it is the first to be seen, where only one panel fits. */
  leads?: boolean;
  Component: ComponentType;
}

interface PanelProps {
  title: string;
  /** Controls, at the right of the title. */
  tools?: ReactNode;
  /** One sentence on what the panel shows, with mathematics between dollar signs. */
  caption?: string;
  /** Whether it waits for anything besides the runs and their replays. */
  busy?: boolean;
  /** Without any, it says that there is nothing to show. */
  children?: ReactNode;
}

/** Gives the panel the whole board, or gives it back. */
function EnlargeButton() {
  const { look } = useLiveScene();
  const id = useContext(PanelId);
  const enlarged = useScene(enlargedIn) === id;
  const alone = useScene(({ panels }) => panels.length === 1);
  if (alone) return null;
  return (
    <Button
      className="enlarge"
      icon={enlarged ? 'shrink' : 'enlarge'}
      label={enlarged ? 'Show all panels' : 'Enlarge this panel'}
      look="quiet"
      small
      onClick={() => look(setDisplay({ enlarged: enlarged ? undefined : id }))}
    />
  );
}

/**
 * The card around every panel. A part inside it may be marked `data-large-only` to be left out of a thumbnail,
 * `data-shrinks` to be made to fit where it cannot scroll, or `data-no-export` to be left out of a saved picture.
 */
export function Panel({ title, tools, caption, busy = false, children }: PanelProps) {
  const runsBusy = useRunsBusy();
  const rowsBusy = useRowsBusy();
  const size = useContext(PanelSizeContext);
  const hasTools = useOffered('panel-tools') && size === 'large';
  const hasCaption = useOffered('caption') && size === 'large';
  return (
    <section
      className="panel"
      data-panel={useContext(PanelId)}
      data-size={size}
      aria-label={title}
      aria-busy={busy || runsBusy || rowsBusy}
    >
      <header>
        <h2>{title}</h2>
        {hasTools && <div className="panel-tools">{tools}</div>}
        <div className="panel-actions">
          <EnlargeButton />
          {hasTools && <ExportMenu />}
        </div>
      </header>
      {children ?? <Blank />}
      {hasCaption && caption && (
        <p className="caption">
          <Prose>{caption}</Prose>
        </p>
      )}
    </section>
  );
}

/** What a panel says in place of a picture. */
export function Blank({ children }: { children?: ReactNode }) {
  const busy = useRunsBusy();
  return (
    <p className="blank">
      {children ?? (busy ? 'Computing…' : 'There is nothing to show until a run has taken a step.')}
    </p>
  );
}
