import type { ClipboardEvent } from 'react';
import { innerRowsLost } from '../../catalog/inner-rows.ts';
import { writeTableau } from '../../core/methods/runge-kutta/formats/write-tableau.ts';
import { setSetting } from '../../scene/edits.ts';
import { useLiveScene, type LiveScene } from '../../state/scene/scene-store.ts';
import { useChoice } from '../../state/scene/settings.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { useWorkbench } from '../../state/scene/workbench.ts';
import { Segments } from '../../ui/controls/choices.tsx';
import { CodeField } from '../../ui/controls/code-field.tsx';
import { Panel, type PanelEntry } from '../../panel-kit/panel.tsx';
import { RunSelect } from '../../panel-kit/run-labels.tsx';
import { useStarterNote } from '../../panel-kit/starter-note.ts';
import { Editor } from './editor.tsx';
import { sameRef, withText } from './edits.ts';
import { Offers } from './offers.tsx';
import { ShapeBar } from './shape-bar.tsx';
import './tableau.css';
import { openTableauText, TableauTransfer } from './transfer.tsx';

const CAPTIONS = {
  grid: 'Each row weighs the slopes into one stage. Type or drag an entry, or paste a tableau.',
  text: 'A line “c | a a …” for each stage, then “| b b …”. Or paste LaTeX, JSON or code.',
};

/** No single entry has these in it. */
const WHOLE_TABLEAU = /[\n|&;[{]/;

const SHOW_TEXT = setSetting('tableau', 'mode', 'text');

const keepsSomeText = (field: EventTarget) =>
  field instanceof HTMLTextAreaElement &&
  field.selectionEnd - field.selectionStart < field.value.trim().length;

/** A dialog takes its own pastes, the text field takes a part of a tableau, and a cell takes one entry. */
function onPaste(live: LiveScene, event: ClipboardEvent): void {
  if (keepsSomeText(event.target) || (event.target instanceof Element && event.target.closest('dialog')))
    return;
  const text = event.clipboardData.getData('text/plain');
  if (!WHOLE_TABLEAU.test(text.trim())) return;
  event.preventDefault();
  openTableauText(live, text);
  if (event.target instanceof HTMLTextAreaElement) live.look(SHOW_TEXT);
}

/** The field stays open once it is typed in, even if it was an error that opened it. */
function typeText(live: LiveScene, before: string, text: string): void {
  const edit = withText(live, before, text);
  live.change((scene) => SHOW_TEXT(edit(scene)), 'tableau.text');
}

function TableauPanel() {
  const live = useLiveScene();
  const { index, ref, good, error } = useWorkbench();
  const noted = useStarterNote();
  const [chosenMode, setMode] = useChoice('mode', ['grid', 'text']);
  const method = error ? undefined : good?.method;
  const mode = method ? chosenMode : 'text';
  const search = useStudies('typos', method ? [{ method: ref }] : []);
  const answer = search.answers.at(0);
  const typos = answer && sameRef(answer.input.method, ref) ? answer.report : [];
  const text = (typeof ref === 'string' ? method && writeTableau(method.tableau) : ref.tableau) ?? '';

  const tools = (
    <>
      <RunSelect />
      <Segments
        label="Edit as"
        choices={[
          { value: 'grid', label: 'Grid', help: error && 'The grid returns once the text can be read.' },
          { value: 'text', label: 'Text' },
        ]}
        value={mode}
        onChange={setMode}
      />
      <TableauTransfer />
    </>
  );
  return (
    <div className="tableau-target" tabIndex={-1} onPaste={(event) => onPaste(live, event)}>
      <Panel
        title="Tableau"
        tools={tools}
        caption={noted((method && innerRowsLost(method)) ?? CAPTIONS[mode])}
        busy={search.busy}
      >
        {method && mode === 'grid' ? (
          <Editor key={index} methodRef={ref} method={method} typos={typos} />
        ) : (
          <div className="tableau-editor">
            <CodeField
              label="Tableau text"
              text={text}
              error={error}
              onChange={(typed) => typeText(live, text, typed)}
            />
            {method && <ShapeBar method={method} />}
            {method && <Offers method={method} typos={typos} />}
          </div>
        )}
      </Panel>
    </div>
  );
}

export const tableauPanel: PanelEntry = {
  id: 'tableau',
  name: 'Tableau',
  columns: 2,
  height: 26,
  followsCursor: false,
  Component: TableauPanel,
};
