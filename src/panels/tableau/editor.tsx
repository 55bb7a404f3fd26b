import * as v from 'valibot';
import { entriesOf, entryKey, type Entry } from '../../core/methods/runge-kutta/entries/entries.ts';
import type { Typo } from '../../core/methods/runge-kutta/mistakes/typo.ts';
import type { RungeKutta } from '../../core/methods/runge-kutta/tableau.ts';
import { setSetting } from '../../scene/edits.ts';
import type { MethodRef } from '../../scene/schema.ts';
import { useLiveScene } from '../../state/scene/scene-store.ts';
import { useSetting, useSwitch } from '../../state/scene/settings.ts';
import { useStudies } from '../../state/studies/studies.ts';
import { DesignBar, whyNotHeld } from './design-bar.tsx';
import { Grid } from './grid.tsx';
import { Offers } from './offers.tsx';
import { ShapeBar } from './shape-bar.tsx';
import { useDrafts } from './use-drafts.ts';
import { useScrub } from './use-scrub.ts';

const KEYS = v.array(v.string());

interface EditorProps {
  methodRef: MethodRef;
  method: RungeKutta;
  typos: Typo[];
}

/** The grid, with all that acts on it. */
export function Editor({ methodRef, method, typos }: EditorProps) {
  const { look } = useLiveScene();
  const entries = entriesOf(method);
  const keys = entries.map(entryKey);
  const [selectedKey] = useSetting('entry', v.string(), '');
  const chosen = entries.find((entry) => entryKey(entry) === selectedKey);
  const selected: Entry = chosen ?? { part: 'A', i: Math.min(1, method.stages - 1), j: 0 };

  const [hold, setHold] = useSwitch('hold', false);
  const [everLocked, setLocked] = useSetting('locked', KEYS, []);
  const locked = everLocked.filter((key) => keys.includes(key));
  const heldWith = hold && !whyNotHeld(method) ? locked : undefined;
  const tradeOff = useStudies('tradeOff', [{ method: methodRef, locked: heldWith }]);
  const scrub = useScrub(heldWith);
  const drafts = useDrafts(methodRef, method.tableau);
  // Choosing a cell only looks around, so it is no undo step.
  const select = (entry: Entry) => look(setSetting('tableau', 'entry', entryKey(entry)));
  const offered = scrub.isDragging ? [] : typos;

  return (
    <div className="tableau-editor" aria-busy={tradeOff.busy || scrub.isSolving}>
      <ShapeBar method={method} selected={chosen} />
      <Grid
        method={method}
        drafts={drafts}
        scrub={scrub}
        selected={selected}
        onSelect={select}
        locked={hold ? locked : []}
        suspects={offered.map(({ entry }) => entryKey(entry))}
      />
      {drafts.complaints.length > 0 ? (
        <p className="message error" role="alert">
          {drafts.complaints.join(' ')}
        </p>
      ) : (
        <Offers method={method} typos={offered} />
      )}
      <DesignBar
        method={method}
        entry={selected}
        scrub={scrub}
        tradeOff={tradeOff.answers[0]?.report}
        hold={hold}
        onHold={setHold}
        locked={locked}
        onLock={setLocked}
      />
    </div>
  );
}
