import { memo, useContext, type ComponentType, type ReactNode } from 'react';
import { PanelSizeContext } from '../plot/viewport.ts';
import { useRowsBusy } from '../state/runs/row-work.ts';
import { useRunsBusy } from '../state/runs/runs.ts';
import { useOffered } from '../state/scene/display.ts';
import { PanelId } from '../state/scene/settings.ts';
import { Prose } from '../ui/maths/tex.tsx';
import { EnlargeButton } from './enlarge-button.tsx';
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
  children: ReactNode;
}

const Actions = memo(function Actions({ exports }: { exports: boolean }) {
  return (
    <div className="panel-actions">
      <EnlargeButton />
      {exports && <ExportMenu />}
    </div>
  );
});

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
        <Actions exports={hasTools} />
      </header>
      {children}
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
