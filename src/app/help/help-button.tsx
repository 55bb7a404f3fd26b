import { Fragment, useEffect, useState } from 'react';
import { Button } from '../../ui/controls/button.tsx';
import { Segments } from '../../ui/controls/choices.tsx';
import { Dialog } from '../../ui/overlays/dialog.tsx';
import { GLOSSARY } from '../../ui/overlays/glossary.ts';
import { Prose } from '../../ui/maths/tex.tsx';
import './help.css';

/** Alternatives are separated by spaces. */
const KEYS: Record<string, [keys: string, does: string][]> = {
  'Stepping through': [
    ['→ ←', 'Next or previous stage'],
    ['Shift+→ Shift+←', 'Next or previous step'],
    ['Home End', 'Start or end of the run'],
    ['Space', 'Play or pause'],
    ['↑ ↓', 'In the lit tableau: the stage of the row above or below'],
    ['PageDown PageUp', 'Next or previous stage, on a slide or when presenting'],
  ],
  'On a plot': [
    ['+ −', 'Zoom. So do the wheel and a pinch'],
    ['Shift+arrows', 'Pan. So does a drag'],
    ['0', 'Reset the zoom. So does a double click'],
    ['Enter', 'Point with the arrows to read values, then pick with Enter. So does a tap'],
    ['Arrows', 'Move a ringed point; finely with Shift'],
  ],
  Anywhere: [
    ['Ctrl+Z Ctrl+Shift+Z', 'Undo, redo'],
    ['Esc', 'Close, shrink an enlarged panel, or stop presenting'],
    ['?', 'This sheet'],
  ],
};

const SHEETS = [
  { value: 'keys', label: 'Keys' },
  { value: 'terms', label: 'Terms' },
] as const;

function Keys() {
  return Object.entries(KEYS).map(([group, rows]) => (
    <Fragment key={group}>
      <h3 className="eyebrow">{group}</h3>
      <dl>
        {rows.map(([keys, does]) => (
          <Fragment key={keys}>
            <dt>
              {keys.split(' ').map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </Fragment>
        ))}
      </dl>
    </Fragment>
  ));
}

function Terms() {
  return (
    <dl>
      {[...GLOSSARY.keys()].sort().map((term) => (
        <Fragment key={term}>
          <dt>{term.replace(/^(fsal|pi\b|.)/, (start) => start.toUpperCase())}</dt>
          <dd>
            <Prose>{GLOSSARY.get(term) ?? ''}</Prose>
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

export function HelpButton() {
  const [sheet, setSheet] = useState<'keys' | 'terms'>();
  useEffect(() => {
    function onKeyDown({ key, target }: KeyboardEvent): void {
      if (key === '?' && !(target instanceof Element && target.closest('input, textarea, dialog')))
        setSheet('keys');
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <>
      <Button
        icon="help"
        label="Keys and terms"
        look="quiet"
        aria-keyshortcuts="?"
        onClick={() => setSheet('keys')}
      />
      {sheet && (
        <Dialog title="Keys and terms" className="help" onClose={() => setSheet(undefined)}>
          <Segments label="Sheet" choices={SHEETS} value={sheet} onChange={setSheet} />
          <div className="help-sheet" role="group" aria-label={sheet} tabIndex={0}>
            {sheet === 'keys' ? <Keys /> : <Terms />}
          </div>
        </Dialog>
      )}
    </>
  );
}
