import 'katex/dist/katex.min.css';
import '../ui/index.css';
import { createRoot } from 'react-dom/client';
import { followPointer } from '../state/scene/dragging.ts';
import { followScene } from '../state/scene/follow-scene.ts';
import { listenForDrops } from '../state/scene/open-file.ts';
import { pageScene } from '../state/scene/scene-store.ts';
import { keepFocus } from '../ui/overlays/keep-focus.ts';
import { App } from './app.tsx';
import { PartBoundary } from './layout/error-boundary.tsx';
import { listenForKeys } from './keys.ts';
import { startSlides } from './slides/start-slides.ts';
import { followVisibility } from './slides/visibility.ts';
import { syncWithUrl } from './url-sync.ts';

syncWithUrl();
followVisibility();
followPointer();
followScene(pageScene);
startSlides();
listenForKeys();
listenForDrops();
keepFocus();

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <PartBoundary name="Stagecraft">
      <App />
    </PartBoundary>,
  );
