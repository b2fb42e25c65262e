/** Builds the `leftmost` command. Its libraries are bundled into it, so that the package has no dependency. */
import { defineConfig } from 'vite';
import { siteDefinition } from './app/cli/site.ts';

export default defineConfig({
  define: siteDefinition(),
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'app/cli/main.ts',
    outDir: 'lib/app/cli',
    target: 'node20',
    license: { fileName: 'licences.txt' },
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
