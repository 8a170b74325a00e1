import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let a proxy put the server under any path.
  base: './',
  build: {
    // The content security policy allows no data: addresses.
    assetsInlineLimit: 0,
    target: ['chrome123', 'firefox126', 'safari17.5'],
    license: { fileName: 'licenses.txt' },
    chunkSizeWarningLimit: 800,
    // "use client" means nothing without server rendering.
    rolldownOptions: { onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning) },
  },
});
