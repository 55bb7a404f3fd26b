// Takes the place of app/start.tsx in a page that draws the scenes of `window.show`, side by side.
import 'katex/dist/katex.min.css';
import '../src/ui/index.css';
import '../src/app/app.css';
import { createRoot } from 'react-dom/client';
import { SceneView } from '../src/app/layout/scene-view.tsx';
import { readScene } from '../src/scene/schema.ts';
import { followPointer } from '../src/state/scene/dragging.ts';
import { pageScene } from '../src/state/scene/scene-store.ts';

followPointer();
const root = createRoot(document.getElementById('root'));

window.pageScene = pageScene;
window.show = (scenes, panels) =>
  root.render(
    scenes.map((scene, i) => (
      <div
        key={i}
        data-testid="scene"
        style={{ display: 'grid', float: 'left', width: '50%', gridAutoRows: 420 }}
      >
        <SceneView scene={readScene({ version: 1, ...scene })} panels={panels} />
      </div>
    )),
  );
