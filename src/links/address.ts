import { tryReading, type InputError, type Warn } from '../core/base/input-error.ts';
import { sceneInLink } from './link.ts';
import { linkParts } from './link-parts.ts';
import { OPENING_SCENE } from '../scene/opening.ts';
import { queryOf } from './query.ts';
import type { Scene } from '../scene/schema.ts';
import { lessonAt, openStep, sameData } from './bookmark.ts';
import { lessonWarnings } from '../lessons/warnings.ts';

const PAGES = ['lessons', 'papers'] as const;

function withPage(scene: Scene | undefined, query: URLSearchParams): Scene | undefined {
  const id = query.get('lesson');
  const step = Number(query.get('step') || 1) - 1;
  if (id) return openStep({ id, step })(scene ?? OPENING_SCENE);
  const page = id === '' ? 'lessons' : PAGES.find((name) => query.has(name));
  if (page) return { ...(scene ?? OPENING_SCENE), page };
  if (scene?.lesson) lessonAt(scene.lesson);
  return scene;
}

/** As `sceneInLink`, with pages and lessons. A lesson that cannot be opened gives the list, and the reason. */
export function readAddress(
  address: { search: string; hash: string },
  fallback?: Scene,
  warn?: Warn,
): { scene?: Scene; error?: InputError } {
  const linked = tryReading(() => sceneInLink(address, fallback, warn));
  if (linked.error) return linked;
  const { value: scene, error } = tryReading(() =>
    withPage(linked.value, queryOf(linkParts(address).parameters)),
  );
  for (const warning of lessonWarnings(scene?.lesson?.own)) warn?.(warning);
  if (!error) return { scene };
  return { scene: { ...(linked.value ?? OPENING_SCENE), page: 'lessons', lesson: undefined }, error };
}

/** The readable query that shows just what `scene` shows, if there is one. */
export function plainQuery(scene: Scene): string | undefined {
  const { page, lesson, display } = scene;
  const place = page ?? (lesson && `lesson=${encodeURIComponent(lesson.id)}&step=${lesson.step + 1}`);
  if (!place) return undefined;
  const { embed, theme } = display;
  const search = `?${place}${embed ? '&embed=1' : ''}${theme === 'auto' ? '' : `&theme=${theme}`}`;
  const shownOf = (whole?: Scene) =>
    page ? [whole?.settings[page], { ...whole?.display, enlarged: undefined }] : whole;
  return sameData(shownOf(readAddress({ search, hash: '' }).scene), shownOf(scene)) ? search : undefined;
}
