import type { ComponentProps, MouseEvent } from 'react';
import { openStep, type Bookmark } from '../../links/bookmark.ts';
import { notify } from '../../state/scene/notice.ts';
import { pause } from '../../state/clock/playback.ts';
import { change } from '../page-scene.ts';

export function showStep(bookmark: Bookmark, fields?: Record<string, unknown>): void {
  pause();
  notify(undefined);
  change(openStep(bookmark, fields));
}

function showList(): void {
  pause();
  change((scene) => ({ ...scene, page: 'lessons' }));
}

/** The scene stays, to be explored. */
export const leaveLesson = (): void => change((scene) => ({ ...scene, lesson: undefined }));

/** An ordinary link to a lesson, or to the list. A plain click is followed in place, without loading the page again. */
export function LessonLink({ to, onClick, ...rest }: ComponentProps<'a'> & { to?: string }) {
  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event);
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    if (to === undefined) showList();
    else showStep({ id: to, step: 0 });
  }
  return <a href={to === undefined ? '?lessons' : `?lesson=${to}`} onClick={follow} {...rest} />;
}
