import { useEffect, useRef, useState } from 'react';
import { tryReading } from '../../core/base/input-error.ts';
import type { Scene } from '../../scene/schema.ts';
import { useSize } from '../../ui/use-size.ts';
import { oneFile } from './one-file.ts';
import { publicLink } from './public-link.ts';

/** The frame that the snippets make on a default reveal.js slide. */
const SLIDE = { width: 960, height: 540 };

/** The very file that would be downloaded. The development server has none, and has to make do with a link. */
function sourceOf(scene: Scene): { srcDoc?: string; src?: string } {
  const srcDoc = tryReading(() => oneFile(scene)).value;
  return srcDoc ? { srcDoc } : { src: publicLink(scene) };
}

/** The real embed, scaled down. It is loaded once, and then told of each change. */
export function Preview({ scene }: { scene: Scene }) {
  const [source] = useState(() => sourceOf(scene));
  const [ready, setReady] = useState(false);
  const [measure, { width }] = useSize();
  const frame = useRef<HTMLIFrameElement>(null);
  const json = JSON.stringify(scene);

  useEffect(() => {
    function listen({ source: sender, data }: MessageEvent<{ type?: unknown } | null>): void {
      if (sender === frame.current?.contentWindow && data?.type === 'stagecraft:ready') setReady(true);
    }
    addEventListener('message', listen);
    return () => removeEventListener('message', listen);
  }, []);

  useEffect(() => {
    const message = { type: 'stagecraft:set-scene', scene: JSON.parse(json) as unknown };
    if (ready) frame.current?.contentWindow?.postMessage(message, '*');
  }, [ready, json]);

  return (
    <div className="share-preview" ref={measure}>
      <div>
        <iframe
          ref={frame}
          title="Preview of the slide"
          style={{ ...SLIDE, scale: width / SLIDE.width }}
          {...source}
        />
      </div>
    </div>
  );
}
