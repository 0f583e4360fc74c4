import { defineConfig, type Plugin } from 'vite';
import { SAMPLES } from './samples.js';

const pathOf = (name: string): string => `lists/${name}.json`;

/** Serves the sample lists while developing, and writes them beside the page when building. */
const lists: Plugin = {
  name: 'lists',
  configureServer(server) {
    for (const [name, read] of Object.entries(SAMPLES))
      server.middlewares.use(`/${pathOf(name)}`, (_, response) => response.end(JSON.stringify(read())));
  },
  generateBundle() {
    for (const [name, read] of Object.entries(SAMPLES))
      this.emitFile({ type: 'asset', fileName: pathOf(name), source: JSON.stringify(read()) });
  },
};

export default defineConfig({
  base: './',
  plugins: [lists],
  worker: { format: 'es' },
  build: { chunkSizeWarningLimit: 2500 },
});
