import { useEffect, useId, useRef, useState } from 'react';
import { formatNumber } from '../../core/base/format.ts';
import { valueOf, type Values } from '../../lessons/formulae.ts';
import type { Bookmark } from '../../links/bookmark.ts';
import { judge } from '../../lessons/judge.ts';
import type { Lesson, Question } from '../../lessons/lesson.ts';
import type { Scene } from '../../scene/schema.ts';
import { Button } from '../../ui/controls/button.tsx';
import { readNumber } from '../../ui/controls/number-field.tsx';
import { currentScene } from '../page-scene.ts';
import { showStep } from './navigate.tsx';
import { useValues, Words } from './values.tsx';

const ANSWER_DIGITS = 6;

const NO_ANSWER = {
  choice: 'Choose one of the answers first.',
  number: 'Type a number, such as 0.5, 1/3 or 1e-3.',
};

/** What was handed in. A question about the scene is answered by the `scene` as it then was. */
interface Try {
  answer: number;
  scene?: Scene;
  /** The student asked to be shown. */
  shown?: boolean;
}

interface Props {
  lesson: Lesson;
  bookmark: Bookmark;
  question: Question;
  /** Those of the step's own scene. */
  values: Values | undefined;
  onRight: () => void;
}

export function QuestionCard({ lesson, bookmark, question, values, onRight }: Props) {
  const id = useId();
  const [draft, setDraft] = useState('');
  const [tried, setTried] = useState<Try>();
  const measured = useValues(lesson, bookmark.step, tried?.scene);
  const judgedOn = question.kind === 'scene' ? measured.values : values;
  const blank =
    tried && question.kind !== 'scene' && !Number.isFinite(tried.answer) && NO_ANSWER[question.kind];
  const judgement = tried && !blank && judgedOn ? judge(question, tried.answer, judgedOn) : undefined;
  const failure = measured.error && `The scene cannot be run as it is. ${measured.error}`;
  const right = judgement?.right ?? false;

  const [missed, setMissed] = useState(false);
  if (!missed && (judgement?.right === false || failure)) setMissed(true);

  const reply = useRef<HTMLDivElement>(null);
  const rewarded = useRef<Try>(undefined);
  const replied = Boolean(judgement ?? failure ?? blank);
  useEffect(() => {
    if (!replied || rewarded.current === tried) return;
    rewarded.current = tried;
    reply.current?.scrollIntoView({ block: 'nearest' });
    if (right) onRight();
  }, [replied, right, tried, onRight]);

  const check = () =>
    setTried({ answer: readNumber(draft), scene: question.kind === 'scene' ? currentScene() : undefined });

  function show(): void {
    if (question.kind === 'scene') {
      showStep(bookmark, question.solution);
      return setTried({ answer: NaN, scene: currentScene(), shown: true });
    }
    const answer =
      question.kind === 'choice'
        ? question.choices.findIndex(({ hint }) => !hint)
        : valueOf(question.answer, values ?? {});
    setDraft(String(Number(answer.toPrecision(ANSWER_DIGITS))));
    setTried({ answer, shown: true });
  }

  function enter(text: string): void {
    setDraft(text);
    if (question.kind === 'choice') setTried(undefined);
  }

  const verdict = !right
    ? 'Not yet'
    : !tried?.shown
      ? 'Right'
      : question.kind === 'number'
        ? `The answer is ${formatNumber(tried.answer, ANSWER_DIGITS)}`
        : 'Here it is';

  return (
    <form
      className="lesson-card"
      aria-labelledby={id}
      aria-busy={tried !== undefined && !replied && question.kind === 'scene'}
      onSubmit={(event) => event.preventDefault()}
    >
      <h4 className="eyebrow">{question.kind === 'scene' ? 'Challenge' : 'Question'}</h4>
      <p id={id}>
        <Words values={values}>{question.ask}</Words>
      </p>
      {question.kind === 'choice' && (
        <div className="lesson-choices" role="radiogroup" aria-labelledby={id}>
          {question.choices.map(({ text }, i) => (
            <label key={i}>
              <input type="radio" name={id} checked={draft === String(i)} onChange={() => enter(String(i))} />
              <span>
                <Words values={values}>{text}</Words>
              </span>
            </label>
          ))}
        </div>
      )}
      <div className="lesson-answer">
        {question.kind === 'number' && (
          <input
            className="input"
            aria-label="Your answer"
            placeholder="Your answer"
            autoComplete="off"
            spellCheck={false}
            value={draft}
            onChange={({ target }) => enter(target.value)}
          />
        )}
        <Button type="submit" look={right ? undefined : 'primary'} onClick={check}>
          Check
        </Button>
        {missed && (
          <Button disabled={right} onClick={show}>
            Show me
          </Button>
        )}
      </div>
      <div ref={reply} className="lesson-reply" role="status" data-right={judgement?.right}>
        {judgement ? (
          <p>
            <strong>{verdict}.</strong> <Words values={judgedOn}>{judgement.reply}</Words>
          </p>
        ) : (
          replied && <p>{failure || blank}</p>
        )}
      </div>
    </form>
  );
}
