import 'katex/dist/katex.min.css';
import '../ui/theme.css';
import '../ui/controls.css';
import { createRoot } from 'react-dom/client';
import { followScene } from '../state/follow-scene.ts';
import { App } from './app.tsx';
import { listenForKeys } from './keys.ts';
import { startSlides } from './slides/start-slides.ts';
import { followVisibility } from './slides/visibility.ts';
import { syncWithUrl } from './url-sync.ts';

syncWithUrl();
followVisibility();
followScene();
startSlides();
listenForKeys();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
