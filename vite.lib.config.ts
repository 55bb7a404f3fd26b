import { defineConfig } from 'vite';

/** The library and the command, in dist/lib. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    outDir: 'dist/lib',
    target: 'node20',
    rolldownOptions: { input: { index: 'src/api/index.ts', cli: 'src/cli/cli.ts' } },
  },
});
