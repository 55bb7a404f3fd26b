import { useEffect, useRef } from 'react';
import { tryReading } from '../../core/base/input-error.ts';
import { lessonAt, type Bookmark } from '../../links/bookmark.ts';
import type { Lesson } from '../../lessons/lesson.ts';
import { Button } from '../../ui/controls/button.tsx';
import { currentScene } from '../page-scene.ts';
import { Bench } from './bench.tsx';
import { leaveLesson, LessonLink, showStep } from './navigate.tsx';
import { StepView } from './step-view.tsx';
import './lesson-pane.css';

function Progress({ lesson: { steps }, bookmark }: { lesson: Lesson; bookmark: Bookmark }) {
  return (
    <nav className="lesson-progress" aria-label="Steps of the lesson">
      {steps.map(({ title }, step) => (
        <button
          key={step}
          type="button"
          title={title}
          aria-label={`Step ${step + 1}: ${title}`}
          aria-current={step === bookmark.step ? 'step' : undefined}
          data-reached={step <= bookmark.step}
          onClick={() => showStep({ ...bookmark, step })}
        />
      ))}
      <span>
        {bookmark.step + 1} of {steps.length}
      </span>
    </nav>
  );
}

/** The open lesson, in the sidebar's place. */
export function LessonPane({ bookmark }: { bookmark: Bookmark }) {
  const { value: lesson, error } = tryReading(() => lessonAt(bookmark));
  const pane = useRef<HTMLDivElement>(null);
  const place = `${bookmark.id} ${bookmark.step}`;

  // A new step is read from its top, by eye or by screen reader. An embed takes no focus that it did not have.
  useEffect(() => {
    pane.current?.scrollTo(0, 0);
    scrollTo(0, 0);
    if (!currentScene().display.embed || document.hasFocus())
      pane.current?.querySelector('h3')?.focus({ preventScroll: true });
  }, [place]);

  return (
    <div ref={pane} className="lesson-pane">
      <section className="lesson" aria-label="Lesson">
        <header>
          <LessonLink className="eyebrow">Lessons</LessonLink>
          <h2>{lesson?.title}</h2>
          <Button icon="close" label="Leave the lesson" look="quiet" small onClick={leaveLesson} />
        </header>
        {error ? (
          <p className="message error">{error.message}</p>
        ) : (
          <>
            <Progress lesson={lesson} bookmark={bookmark} />
            <StepView key={place} lesson={lesson} bookmark={bookmark} />
          </>
        )}
      </section>
      <Bench />
    </div>
  );
}
