import type { SceneInput } from '../../scene/schema.ts';

/** A scene that makes one point. Its title and caption say which, and are shown above its panels. */
export interface Example extends Omit<SceneInput, 'version'> {
  id: string;
  title: string;
  caption: string;
}
