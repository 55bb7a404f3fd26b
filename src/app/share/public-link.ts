import { tryReading } from '../../core/base/input-error.ts';
import { setDisplay } from '../../scene/edits.ts';
import type { Scene } from '../../scene/schema.ts';
import { change } from '../page-scene.ts';
import { linkTo } from '../url-sync.ts';
import { oneFileBlob } from './one-file.ts';

const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1\])$/;

/** Who can follow a link to this page. One made from `srcdoc`, a data: URL or a blob has no lasting address. */
export type Reach = 'others' | 'this computer' | 'nobody';

export function linkReach(): Reach {
  if (location.protocol === 'file:') return 'this computer';
  if (!['http:', 'https:'].includes(location.protocol)) return 'nobody';
  return LOOPBACK.test(location.hostname) ? 'this computer' : 'others';
}

/** The scene at this page's address, if the page has one. */
export const publicLink = (scene: Scene): string | undefined =>
  linkReach() === 'nobody' ? undefined : linkTo(scene);

export const asFullApp = setDisplay({ embed: false, present: false });

/** Opens a new tab. A frame that may not open tabs becomes the full app itself, which Undo takes back. */
export function openInFullApp(scene: Scene): void {
  const app = asFullApp(scene);
  const address = publicLink(app) ?? tryReading(() => URL.createObjectURL(oneFileBlob(app))).value;
  if (!address || !open(address, '_blank')) change(() => app);
}
