import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { onePage } from './scripts/one-page.js';

/** The KaTeX fonts that our formulae use. All of them, in all three formats, would add 1.4 MB to the page. */
const KATEX_FONTS = /KaTeX_(Main-Regular|Main-Bold|Math-Italic|Size\d-Regular)\.woff2/;

function onlyNeededFonts(): Plugin {
  return {
    name: 'only-needed-katex-fonts',
    enforce: 'pre',
    transform(css, id) {
      if (!id.endsWith('katex.min.css')) return undefined;
      return css.replace(/@font-face\{[^}]*\}/g, (face) =>
        KATEX_FONTS.test(face) ? face.replace(/(format\("woff2"\)),[^;}]*/, '$1') : '',
      );
    },
  };
}

/** The app, as the one file dist/index.html. */
export default defineConfig({
  base: './',
  plugins: [onlyNeededFonts(), react(), onePage()],
  build: {
    modulePreload: false,
    assetsDir: '',
    assetsInlineLimit: Infinity,
    cssCodeSplit: false,
    chunkSizeWarningLimit: Infinity,
    emptyOutDir: false,
    // A classic script, as a worker needs, has no `import.meta`.
    rolldownOptions: {
      output: { format: 'iife', strict: true },
      transform: { define: { 'import.meta': '{}' } },
    },
  },
});
