import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { DEFAULT_PORT, HEADERS, HOST, ISOLATION } from './app/cli/address.ts';
import { siteDefinition, siteOfBuild } from './app/cli/site.ts';
import { catalogues } from './catalogues.config.ts';
import { PAGE_CHUNKS, preloadInWorker, WORKER_CHUNKS } from './chunks.config.ts';
import manifest from './package.json' with { type: 'json' };

const site = siteOfBuild();
/** In a sandboxed frame, WebKit lets `'self'` stand for nothing. So the public address is named too. */
const OWN = site ? `'self' ${new URL(site).origin}` : "'self'";

const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'font', 'img', 'manifest', 'connect', 'frame'].map((kind) => `${kind}-src ${OWN}`),
  // See `inSandbox` in app/worker/spawn.ts.
  `worker-src ${OWN} blob:`,
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Puts the Content-Security-Policy in the page, so that it holds on any host. The dev server needs inline code. */
function strictPolicy(): Plugin {
  return {
    name: 'strict-policy',
    apply: 'build',
    transformIndexHtml: () => [
      {
        tag: 'meta',
        attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
        injectTo: 'head-prepend',
      },
    ],
    // CodeMirror adds a style element, which the policy forbids. In a shadow root it uses a constructed
    // style sheet, which is allowed. This makes it do so in the document too.
    transform(code, id) {
      if (!id.endsWith('/style-mod.js')) return null;
      const onlyInShadowRoots = '!root.head && root.adoptedStyleSheets';
      if (!code.includes(onlyInShadowRoots))
        this.error('style-mod has changed: see strictPolicy in vite.config.ts.');
      return { code: code.replace(onlyInShadowRoots, 'root.adoptedStyleSheets'), map: null };
    },
  };
}

export default defineConfig({
  base: './',
  define: siteDefinition(),
  plugins: [
    react(),
    strictPolicy(),
    catalogues(),
    VitePWA({
      injectRegister: false,
      strategies: 'injectManifest',
      srcDir: 'app/frame',
      filename: 'sw.ts',
      injectManifest: { globPatterns: ['**/*.{html,js,json,css,woff2,svg,png}'], rollupFormat: 'iife' },
      manifest: {
        name: 'Leftmost',
        short_name: 'Leftmost',
        theme_color: '#5340c9',
        background_color: '#f4f5f7',
        icons: [192, 512].map((size) => ({
          src: `icon-${size}.png`,
          sizes: `${size}x${size}`,
          type: 'image/png',
        })),
      },
    }),
  ],
  server: { headers: ISOLATION },
  preview: { host: HOST, port: DEFAULT_PORT, strictPort: true, headers: HEADERS },
  worker: {
    format: 'es',
    plugins: () => [preloadInWorker()],
    rolldownOptions: { output: { codeSplitting: { groups: WORKER_CHUNKS } } },
  },
  build: {
    target: manifest.browserslist.map((query) => query.replace(/(_saf)? >= /, '')),
    // The policy allows no data: URLs.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    license: { fileName: 'licences.txt' },
    chunkSizeWarningLimit: 700,
    rolldownOptions: {
      // Radix names each of its functions with this call, which would keep the unused ones in the first load.
      treeshake: { manualPureFunctions: ['__name'] },
      output: { codeSplitting: { groups: PAGE_CHUNKS } },
    },
  },
});
