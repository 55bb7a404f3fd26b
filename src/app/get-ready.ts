// Imported before all else: workers and fonts can then get ready while the rest of the app loads.
import { setPace } from '../worker/submit.ts';

// A frame may be one of dozens in a deck, and does nothing until it knows that it is on show.
if (parent === window) {
  setPace('keen');
  for (const font of document.fonts) font.load().catch(() => {});
}
