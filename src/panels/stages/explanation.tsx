import { Fragment } from 'react';
import { setCursor } from '../../scene/edits.ts';
import type { Moment } from '../../state/cursor.ts';
import { frameTitle } from '../../state/frames.ts';
import { look } from '../../state/scene-store.ts';
import { Prose, Tex } from '../../ui/tex.tsx';
import { Gauge } from './gauge.tsx';
import { LitTableau, type TableauRow } from './lit-tableau.tsx';
import { NewtonRounds } from './newton-rounds.tsx';
import { storyOf } from './story.ts';

/** Goes to the frame of the current pass that uses a row of the tableau. */
function showRow({ run, row: attempt, frames, frame: now, detail }: Moment, row: TableauRow): void {
  const frame = frames.findIndex((other) => {
    if (typeof row === 'number')
      return other.kind === 'stage' && other.pass === now.pass && other.stage === row;
    return row === detail.passes[now.pass].weights
      ? other.kind === 'sum' && other.pass === now.pass
      : other.kind === 'estimate';
  });
  if (frame >= 0) look(setCursor({ run: run.index, attempt, frame }));
}

/** The current frame in symbols and in words. */
export function Explanation({ moment, component }: { moment: Moment; component: number }) {
  const { detail, frame } = moment;
  const { method, label } = detail.passes[frame.pass];
  const { lit, lines, readings, newton, sentence } = storyOf(moment, component);
  const inPass = frame.kind === 'stage' || frame.kind === 'newton' || frame.kind === 'sum';
  return (
    <div className="explanation" role="group" aria-label="Explanation" tabIndex={0}>
      <header>
        <h3 data-accepted={frame.kind === 'verdict' ? detail.verdict?.accepted : undefined}>
          {frameTitle(frame, detail)}
          {inPass && label && `, ${label}`}
        </h3>
        <span className="muted">
          order {method.order}
          {method.embeddedOrder !== null && `(${method.embeddedOrder})`} ·{' '}
          {method.explicit ? 'explicit' : 'implicit'}
        </span>
      </header>
      <p className="sentence" aria-live="polite">
        <Prose>{sentence}</Prose>
      </p>
      {frame.kind !== 'remark' && (
        <LitTableau method={method} lit={lit} onPick={(row) => showRow(moment, row)} />
      )}
      <div className="derivation">
        {lines.map(({ left, right }, i) => (
          <Fragment key={i}>
            <span>
              <Tex>{`${left ?? ''} = {}`}</Tex>
            </span>
            <Tex>{right}</Tex>
          </Fragment>
        ))}
      </div>
      {readings && <Gauge readings={readings} />}
      {newton && <NewtonRounds {...newton} />}
    </div>
  );
}
