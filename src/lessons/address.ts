import { tryReading, type InputError } from '../core/base/input-error.ts';
import { sceneInLink } from '../scene/link.ts';
import { OPENING_SCENE } from '../scene/opening.ts';
import type { Scene } from '../scene/schema.ts';
import { lessonAt, openStep, sameData } from './bookmark.ts';

const PAGES = ['lessons', 'papers'] as const;

export const PAGE_PARAMETERS = [...PAGES, 'lesson', 'step'];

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
): { scene?: Scene; error?: InputError } {
  const linked = tryReading(() => sceneInLink(address, fallback));
  if (linked.error) return linked;
  const { value: scene, error } = tryReading(() =>
    withPage(linked.value, new URLSearchParams(address.search)),
  );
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
