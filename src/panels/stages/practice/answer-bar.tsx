import { useEffect, useRef, useState } from 'react';
import { numberTex } from '../../../core/base/format.ts';
import { InputError } from '../../../core/base/input-error.ts';
import { moveByFrame, type Moment } from '../../../state/runs/cursor.ts';
import { useLiveScene } from '../../../state/scene/scene-store.ts';
import { Button } from '../../../ui/controls/button.tsx';
import { Prose, Tex } from '../../../ui/maths/tex.tsx';
import { DIGITS } from '../../../panel-kit/step-picture/results.ts';
import { diagnose, readAnswer } from './diagnose.ts';
import type { NumberQuestion, Question } from './question.ts';
import type { Practice } from './use-practice.ts';
import './practice.css';

function answerOf(question: Question): string {
  if (question.kind === 'verdict') return `The attempt is ${question.accepted ? 'accepted' : 'rejected'}.`;
  return `$${question.name} = ${numberTex(question.answer, Math.max(DIGITS, question.digits))}$`;
}

function replyTo(question: NumberQuestion, text: string): string | undefined {
  try {
    return diagnose(question, readAnswer(text));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The message may quote the student's text, which must not be taken for mathematics or a term.
    const reason = error.message.replace(/^Line 1, c/, 'C').replace(/\$|\[\[/g, '');
    return `${reason} Type a number, or a formula such as 1 + 0.8*1.25.`;
  }
}

function NumberEntry({ question, onReply }: { question: NumberQuestion; onReply: (hint?: string) => void }) {
  const [text, setText] = useState('');
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onReply(replyTo(question, text));
      }}
    >
      <Tex>{`${question.name} =`}</Tex>
      <input
        className="input"
        aria-label="Your answer"
        title={`A number to ${question.digits} significant digits, or a formula such as 1 + 0.8*1.25`}
        placeholder={`${question.digits} digits, or a formula`}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <Button type="submit" look="primary" small>
        Check
      </Button>
    </form>
  );
}

/** Where the student answers, hears how it went, and moves on. */
export function AnswerBar({ moment, practice }: { moment: Moment; practice: Practice }) {
  const live = useLiveScene();
  const { id, question, last, settle } = practice;
  const [wrong, setWrong] = useState<{ id: string; hint: string }>();
  const hint = wrong?.id === id ? wrong.hint : undefined;

  // The focus follows the student's own moves from control to control, and is never taken from elsewhere.
  const bar = useRef<HTMLDivElement>(null);
  const following = useRef(false);
  useEffect(() => {
    if (following.current)
      bar.current?.querySelector<HTMLElement>('.answer-controls :is(input, button)')?.focus();
    following.current = false;
  }, [id]);

  function finish(found: boolean): void {
    following.current = true;
    setWrong(undefined);
    settle(found);
  }
  const reply = (mistake?: string) => (mistake ? setWrong({ id, hint: mistake }) : finish(true));
  const atEnd = moment.row === moment.run.trace.rows - 1 && moment.frameIndex === moment.frames.length - 1;

  return (
    <div ref={bar} className="answer-bar" data-asking={question !== undefined}>
      <p role="status" data-right={hint ? false : last?.found || undefined}>
        <Prose>{hint ?? (last ? `${last.found ? 'Right. ' : ''}${answerOf(last.question)}` : '')}</Prose>
      </p>
      <div key={id} className="answer-controls">
        {question?.kind === 'number' && <NumberEntry question={question} onReply={reply} />}
        {question?.kind === 'verdict' &&
          [true, false].map((accept) => (
            <Button
              key={String(accept)}
              small
              onClick={() => reply(accept === question.accepted ? undefined : question.hint)}
            >
              {accept ? 'Accept' : 'Reject'}
            </Button>
          ))}
        {question ? (
          <Button small onClick={() => finish(false)}>
            Show me
          </Button>
        ) : (
          <Button
            look="primary"
            small
            disabled={atEnd}
            onClick={() => (following.current = moveByFrame(1, live))}
          >
            {atEnd ? 'The run ends here' : 'Go on'}
          </Button>
        )}
      </div>
    </div>
  );
}
