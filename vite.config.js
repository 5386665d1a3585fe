import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';

const fromHere = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The page. The other bundles are set up in scripts/lib/bundles.js. */
export default defineConfig({
  root: fromHere('renderer'),
  base: './',
  publicDir: false,
  plugins: [svelte({ configFile: fromHere('svelte.config.js') })],
  worker: { format: 'es' },
  build: {
    target: 'es2023',
    // The content policy allows no data: fonts or scripts, and the page loads from the disk.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
  },
});
