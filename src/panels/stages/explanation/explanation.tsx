import { Fragment } from 'react';
import { moveCursor, type Moment } from '../../../state/runs/cursor.ts';
import { frameTitle } from '../../../state/runs/frames.ts';
import { Prose, Tex } from '../../../ui/maths/tex.tsx';
import { Gauge, NewtonRounds } from './gauge.tsx';
import { LitTable } from './lit-table.tsx';
import { AnswerBar } from '../practice/answer-bar.tsx';
import type { Practice } from '../practice/use-practice.ts';
import { storyOf, type Story } from './story.ts';

/** Goes to the frame of the current pass that uses a row of its table. */
function showRow({ run, row: attempt, frames, frame: now, detail }: Moment, row: number): void {
  const { rows, advancing } = detail.passes[now.pass];
  const frame = frames.findIndex((other) => {
    if (row < rows.length) return other.kind === 'stage' && other.pass === now.pass && other.stage === row;
    return row === rows.length + advancing
      ? other.kind === 'sum' && other.pass === now.pass
      : other.kind === 'estimate';
  });
  if (frame >= 0) moveCursor(run, { attempt, frame });
}

interface ExplanationProps {
  moment: Moment;
  component: number;
  practice?: Practice;
}

/** The current frame in symbols and in words, or the question that comes before it. */
export function Explanation({ moment, component, practice }: ExplanationProps) {
  const { detail, frame } = moment;
  const pass = detail.passes.at(frame.pass);
  const story = storyOf(moment, component);
  const question = practice?.question;
  const {
    lit = [],
    lines,
    readings,
    newton,
    sentence,
  }: Story = question
    ? { lit: frame.kind === 'estimate' ? [] : story.lit, lines: question.formulae, sentence: question.prompt }
    : story;
  const undecided = question?.kind === 'verdict';
  const inPass = frame.kind === 'stage' || frame.kind === 'newton' || frame.kind === 'sum';
  return (
    <div
      className="explanation"
      data-large-only
      data-shrinks
      role="group"
      aria-label="Explanation"
      tabIndex={0}
    >
      <header>
        <h3 data-accepted={frame.kind === 'verdict' && !undecided ? detail.verdict?.accepted : undefined}>
          {undecided ? 'Accept or reject?' : frameTitle(frame, detail)}
          {inPass && pass?.label && `, ${pass.label}`}
        </h3>
        <span className="muted">{pass && <Prose>{pass.summary}</Prose>}</span>
      </header>
      <p className="sentence" aria-live={practice ? 'polite' : undefined}>
        <Prose>{sentence}</Prose>
      </p>
      {frame.kind !== 'remark' && pass && (
        <LitTable pass={pass} lit={lit} onPick={(row) => showRow(moment, row)} />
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
      {question && question.given.length > 0 && (
        <ul className="givens" aria-label="Known numbers">
          {question.given.map((tex) => (
            <li key={tex}>
              <Tex>{tex}</Tex>
            </li>
          ))}
        </ul>
      )}
      {readings && <Gauge readings={readings} />}
      {newton && <NewtonRounds {...newton} />}
      {practice && <AnswerBar moment={moment} practice={practice} />}
    </div>
  );
}
