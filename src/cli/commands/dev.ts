import { UsageError, defineCommand } from '../command.js';
import { startDevServer } from '../dev/server.js';
import { usualEntry } from '../entry.js';
import { isFolder } from '../files.js';

export const dev = defineCommand({
  name: 'dev',
  summary: 'Serve a game on this computer, and rebuild it on every save.',
  arguments: ['entry?'],
  example: 'dev src/game.ts --port 8080',
  options: {
    port: { short: 'p', value: 'number', description: 'Default: 5180, or any free port if that is taken.' },
    public: { value: 'folder', description: "Where assets named by a string are. Default: the entry's folder." },
    'no-portal': { description: 'Run with no portal. By default, the page fakes ads.' },
  },

  async run([entry = usualEntry()], options) {
    if (options.port !== undefined && !(/^\d+$/.test(options.port) && Number(options.port) <= 65535)) {
      throw new UsageError(`--port "${options.port}" is not a port. Use a whole number up to 65535, such as 8080.`);
    }
    if (options.public && !isFolder(options.public)) {
      throw new UsageError(`--public "${options.public}" is not a folder. Check the path.`);
    }
    const port = options.port === undefined ? undefined : Number(options.port);
    const url = await startDevServer({ entry, port, publicFolder: options.public, portal: !options['no-portal'] });
    console.log(`Play at ${url}/ (add ?name=value for a flag). Ctrl+C stops the server.`);
  },
});
