import { plural } from '../../core/base/format.ts';
import { LESSONS, PARTS } from '../../content/lessons/index.ts';
import type { Lesson } from '../../lessons/lesson.ts';
import { LessonLink } from './navigate.tsx';
import { OwnLesson } from './own-lesson.tsx';
import { useFinished } from './progress.ts';
import './lessons-page.css';

const MINUTES_A_STEP = 1.5;

function LessonTile({ lesson, finished }: { lesson: Lesson; finished: boolean }) {
  const { id, title, summary, steps } = lesson;
  return (
    <li>
      <LessonLink to={id} className="lesson-tile" data-finished={finished}>
        <span className="lesson-number" aria-hidden>
          {finished ? '✓' : LESSONS.indexOf(lesson) + 1}
        </span>
        <strong>{title}</strong>
        <span>{summary}</span>
        <small>
          {plural(steps.length, 'step')} · about {Math.round(steps.length * MINUTES_A_STEP)} minutes
          {finished && ' · finished'}
        </small>
      </LessonLink>
    </li>
  );
}

export function LessonsPage() {
  const { ids } = useFinished();
  const toDo = LESSONS.filter(({ id }) => !ids.includes(id));
  const done = LESSONS.length - toDo.length;
  const next = toDo.at(0);
  return (
    <main className="course">
      <header>
        <h2>How a computer solves a differential equation</h2>
        <p>
          From Euler’s first step to keeping the global error under control, in{' '}
          {plural(LESSONS.length, 'short lesson')}. All you need is calculus. You predict, the solver shows
          you, and every picture is yours to play with.
        </p>
        <div>
          {next && (
            <LessonLink to={next.id} className="button primary">
              {done > 0 ? `Carry on with lesson ${LESSONS.indexOf(next) + 1}` : 'Start the first lesson'}
            </LessonLink>
          )}
          {done > 0 && (
            <span className="muted">
              {done} of {LESSONS.length} finished
            </span>
          )}
        </div>
      </header>
      {PARTS.map(({ name, lessons }) => (
        <section key={name} aria-label={name}>
          <h3>{name}</h3>
          <ul>
            {lessons.map((lesson) => (
              <LessonTile key={lesson.id} lesson={lesson} finished={ids.includes(lesson.id)} />
            ))}
          </ul>
        </section>
      ))}
      <OwnLesson />
    </main>
  );
}
