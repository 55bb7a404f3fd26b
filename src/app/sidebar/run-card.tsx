import { findMethod } from '../../catalog/methods.ts';
import { formatCount, formatNumber, plural } from '../../core/base/format.ts';
import { findScheme, SCHEMES } from '../../core/schemes/index.ts';
import type { RunSummary } from '../../core/schemes/run.ts';
import { runMarker } from '../../panel-kit/run-labels.tsx';
import { Swatch } from '../../plot/marks/markers.tsx';
import { changeRun, chooseSchemeFor, removeRun, takeOffer } from '../../scene/edits.ts';
import type { MethodRef, Run } from '../../scene/schema.ts';
import { runnerOf, useRunStore, type RunSlot, type RunView } from '../../state/runs/runs.ts';
import { pageScene } from '../../state/scene/scene-store.ts';
import { AfterPicture } from '../../ui/after-picture.tsx';
import { Button, classes } from '../../ui/controls/button.tsx';
import { Select } from '../../ui/controls/choices.tsx';
import { runStyle } from '../../ui/theme/colours.ts';
import { Menu } from '../../ui/overlays/menu.tsx';
import { change } from '../page-scene.ts';
import { MethodPicker } from './method-picker.tsx';
import { OwnStepNote, SwapNote, swapOf } from './run-notes.tsx';
import { RunOptions } from './run-options.tsx';
import { shownScheme } from './shown-options.ts';

const SCHEME_CHOICES = SCHEMES.map(({ id, name, summary }) => ({ value: id, label: name, help: summary }));

const costOf = ({ steps, rejected, evaluations }: RunSummary): string =>
  [
    plural(steps, 'step'),
    ...(rejected > 0 ? [`${formatCount(rejected)} rejected`] : []),
    plural(evaluations, 'evaluation'),
  ].join(' · ');

const MOST_EVENTS_LISTED = 20;

function Events({ run: { trace, problem } }: { run: RunView }) {
  const events = trace.marks.filter(({ kind }) => kind === 'event');
  if (events.length === 0) return null;
  return (
    <details className="small-print">
      <summary>{plural(events.length, 'event')}</summary>
      {events.slice(0, MOST_EVENTS_LISTED).map(({ t, label }, i) => (
        <p key={i}>
          {label} at {problem.time.text} = {formatNumber(t, 10)}
        </p>
      ))}
      {events.length > MOST_EVENTS_LISTED && <p>and so on</p>}
    </details>
  );
}

export function Outcome({ index, slot }: { index: number; slot: RunSlot }) {
  const { view, error, cancelled } = slot;
  const message = error ?? view?.summary.message;
  const offers = error ? slot.offers : view?.summary.offers;
  const failed = error !== undefined || view?.summary.status === 'failed';
  return (
    <>
      {view && !error && <p className="cost">{costOf(view.summary)}</p>}
      {view && !error && <Events run={view} />}
      {message && <p className={classes('message', failed && 'error')}>{message}</p>}
      {offers?.map((offer) => (
        <Button key={offer.label} small onClick={() => change(takeOffer(index, offer))}>
          {offer.label}
        </Button>
      ))}
      {cancelled && (
        <div className="message">
          <p>Cancelled before the end.</p>
          <Button small onClick={() => runnerOf(pageScene).restart(index)}>
            Run again
          </Button>
        </div>
      )}
    </>
  );
}

/** A formula that is not simply as published says so wherever it is used. */
function Provenance({ method }: { method: MethodRef }) {
  const entry = typeof method === 'string' ? findMethod(method) : undefined;
  if (!entry || entry.provenance === 'printed') return null;
  return (
    <details className="small-print">
      <summary>Coefficients {entry.provenance}</summary>
      {entry.note}
    </details>
  );
}

interface RunCardProps {
  index: number;
  run: Run;
  removable: boolean;
}

export function RunCard({ index, run, removable }: RunCardProps) {
  const slot = useRunStore(({ slots }) => slots.at(index)) ?? {};
  const scheme = shownScheme(run);
  const plan = slot.view?.scheme === scheme ? slot.view.plan : undefined;
  const method = run.method ?? scheme.defaultMethod;
  // The scheme is written out with any edit, so that an implied one does not change with the method.
  const set = (patch: Partial<Run>) => change(changeRun(index, { scheme: scheme.id, ...patch }));
  function pickScheme(id: string): void {
    change(chooseSchemeFor(index, findScheme(id) ?? scheme, swapOf(index)?.wanted ?? method));
  }

  return (
    <section className="run-card" aria-label={`Run ${index + 1}`} style={runStyle(index)}>
      {plan?.name && (
        <p>
          <b>{plan.name}</b>
          <span className="muted">{scheme.methodFrom ? ', started by' : ', built on'}</span>
        </p>
      )}
      <div className="run-row">
        <MethodPicker
          value={method}
          run={index}
          onPick={(picked) => set({ method: picked, advance: undefined, estimate: undefined })}
        />
        {removable && (
          <Button
            icon="close"
            label={`Remove run ${index + 1}`}
            look="quiet"
            small
            onClick={() => change(removeRun(index))}
          />
        )}
      </div>
      <div className="run-row">
        <Select label="Scheme" choices={SCHEME_CHOICES} value={scheme.id} onChange={pickScheme} />
        <Menu icon="options" label={`More options of run ${index + 1}`} look="quiet" small>
          <div className="run-options">
            <RunOptions index={index} run={run} prominent={false} />
          </div>
        </Menu>
      </div>
      <SwapNote index={index} />
      <RunOptions index={index} run={run} prominent listsOthers />
      {slot.view && <OwnStepNote view={slot.view} />}
      <span className="run-shape">
        <Swatch {...runMarker({ index })} />
      </span>
      <AfterPicture>
        <Outcome index={index} slot={slot} />
      </AfterPicture>
      <Provenance method={method} />
    </section>
  );
}
