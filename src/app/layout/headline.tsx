import { useScene } from '../../state/scene/scene-store.ts';
import { Button } from '../../ui/controls/button.tsx';
import { change } from '../page-scene.ts';
import { FirstVisitHint } from '../help/first-visit.tsx';

/** The scene's own title and caption, if it has any. They may be a stranger's words, and stay plain text. */
export function Headline() {
  const title = useScene((scene) => scene.title);
  const caption = useScene((scene) => scene.caption);
  const display = useScene((scene) => scene.display);
  if (!title && !caption) return <FirstVisitHint />;
  return (
    <section className="headline" aria-label="About this scene">
      <p title={display.embed ? caption : undefined}>
        <strong>{title}</strong> {caption}
      </p>
      {!display.embed && !display.present && (
        <Button
          icon="close"
          label="Remove the caption"
          look="quiet"
          small
          onClick={() => change((scene) => ({ ...scene, title: undefined, caption: undefined }))}
        />
      )}
    </section>
  );
}
