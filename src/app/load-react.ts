// A script of its own in the built page (vite.config.ts): the pause after it lets the workers start.
import 'react-dom/client';
