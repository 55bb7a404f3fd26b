import { useMemo, useState } from 'react';
import { layOver, samePicture, type Bookmark } from '../../links/bookmark.ts';
import { LESSONS } from '../../content/lessons/index.ts';
import type { Lesson } from '../../lessons/lesson.ts';
import { sceneOfStep } from '../../lessons/steps.ts';
import type { Scene } from '../../scene/schema.ts';
import { useScene } from '../../state/scene/scene-store.ts';
import { Button } from '../../ui/controls/button.tsx';
import { Icon } from '../../ui/controls/icon.tsx';
import { change, currentScene } from '../page-scene.ts';
import { LessonLink, showStep } from './navigate.tsx';
import { markFinished } from './progress.ts';
import { QuestionCard } from './question-card.tsx';
import { useValues, Words } from './values.tsx';

/** One step: its words, its task or question, and the ways onward. */
export function StepView({ lesson, bookmark }: { lesson: Lesson; bookmark: Bookmark }) {
  const { step, own } = bookmark;
  const { title, text, task, question } = lesson.steps[step];
  const isLast = step === lesson.steps.length - 1;
  const nextLesson = own === undefined ? LESSONS.at(LESSONS.indexOf(lesson) + 1) : undefined;

  const [start, following] = useMemo(
    () => [sceneOfStep(lesson, step), isLast ? undefined : sceneOfStep(lesson, step + 1)],
    [lesson, step, isLast],
  );
  const { values, error } = useValues(lesson, step, start);
  // Measured ahead, so that the next step opens with its numbers in place.
  useValues(lesson, step + 1, values && following);

  // A right answer moves the step on to a scene of its own, which is then the one to come back to.
  const [revealed, setRevealed] = useState<Scene>();
  const wandered = useScene((scene) => !samePicture(scene, revealed ?? start));

  const finish = () => own === undefined && markFinished(lesson.id);

  function onRight(): void {
    if (question?.kind === 'scene') change(layOver(question.reveal));
    else showStep(bookmark, question?.reveal);
    setRevealed(currentScene());
    if (isLast) finish();
  }

  return (
    <>
      <div className="lesson-step" aria-busy={!values && !error}>
        <h3 tabIndex={-1}>{title}</h3>
        <p>
          <Words values={values}>{text}</Words>
        </p>
        {error && <p className="message error">This step’s numbers could not be worked out. {error}</p>}
        {task && (
          <div className="lesson-card">
            <h4 className="eyebrow">Try it</h4>
            <p>
              <Words values={values}>{task}</Words>
            </p>
          </div>
        )}
        {question && <QuestionCard {...{ lesson, bookmark, question, values, onRight }} />}
        {isLast && nextLesson && <p className="muted">Up next: {nextLesson.title}</p>}
      </div>
      <nav className="lesson-nav" aria-label="Lesson">
        <Button disabled={step === 0} onClick={() => showStep({ ...bookmark, step: step - 1 })}>
          Back
        </Button>
        {wandered && (
          <Button
            className="lesson-return"
            icon="reset"
            small
            title="Go back to the scene that this step is about"
            onClick={() => showStep(bookmark, revealed)}
          >
            Restore scene
          </Button>
        )}
        {isLast ? (
          <LessonLink className="button primary" to={nextLesson?.id} onClick={finish}>
            {nextLesson ? 'Next lesson' : 'Finish'}
          </LessonLink>
        ) : (
          <Button
            look={question && !revealed ? undefined : 'primary'}
            onClick={() => showStep({ ...bookmark, step: step + 1 })}
          >
            Next <Icon name="forward" />
          </Button>
        )}
      </nav>
    </>
  );
}
