import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

// Node 18 and Chrome 114 are those of Electron 25, the oldest that the tests run on.
export default defineConfig({
  // One build for everything that runs on Node, so that the hosts share their chunks.
  main: {
    build: {
      target: 'node18',
      outDir: 'out',
      emptyOutDir: true,
      externalizeDeps: false,
      rollupOptions: {
        input: {
          'main/index': 'electron/main.ts',
          'cli/index': 'core/cli/index.ts',
          'core/index': 'core/index.ts',
          'worker/index': 'core/workbench/jobs/worker.ts',
          'worker/images': 'core/workbench/images/imageWorker.ts',
        },
        external: ['sharp'],
        preserveEntrySignatures: 'allow-extension',
        output: {
          banner: ({ name }) => (name === 'cli/index' ? '#!/usr/bin/env node' : ''),
          format: 'cjs',
          // sharp's ES module uses syntax that Node 18 cannot read.
          dynamicImportInCjs: false,
          entryFileNames: '[name].js',
          chunkFileNames: 'chunks/[name]-[hash].js',
        },
      },
    },
  },
  preload: {
    build: {
      target: 'node18',
      rollupOptions: { input: { index: 'electron/preload.ts' }, output: { format: 'cjs' } },
    },
  },
  renderer: {
    root: 'renderer',
    plugins: [svelte({ configFile: false })],
    build: {
      target: 'chrome114',
      minify: true,
      // The page is read from disk, never downloaded.
      chunkSizeWarningLimit: 2000,
      outDir: 'out/renderer',
      rollupOptions: { input: 'renderer/index.html', checks: { bundlerTimings: false } },
    },
  },
});
