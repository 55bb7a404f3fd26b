import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';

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

/** Names the page's script, so that src/worker/spawn.ts can find its text. */
function nameTheScript(): Plugin {
  return {
    name: 'name-the-script',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      handler: (html) =>
        html.replace('<script type="module" crossorigin', '<script id="stagecraft" type="module"'),
    },
  };
}

/** The app, as the one file dist/index.html. */
export default defineConfig(({ command }) => ({
  base: './',
  // Vite's helper for dynamic imports asks for these, which a classic script does not have.
  ...(command === 'build' && {
    define: { 'import.meta.url': 'location.href', 'import.meta.resolve': 'undefined' },
  }),
  plugins: [onlyNeededFonts(), react(), nameTheScript(), viteSingleFile()],
  build: { modulePreload: false, emptyOutDir: false, rolldownOptions: { output: { format: 'iife' } } },
}));
