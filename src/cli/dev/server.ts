import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, realpathSync } from 'node:fs';
import { type IncomingMessage, type Server, type ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, join, sep } from 'node:path';
import type { BuildNews } from '../../runtime/debug/live-reload.js';
import { findEntry } from '../entry.js';
import { isFile } from '../files.js';
import { mediaTypeOf } from '../media-types.js';
import { FALLBACK, gamePage } from '../page.js';
import { buildSharedEngine } from '../shared-engine.js';
import { shown } from '../text.js';
import { type BuildResult, GAME_FILE, rebuildOnChange } from './rebuilder.js';

const USUAL_PORT = 5180;
const ENGINE = '/@engine/';
const NEWS = '/@builds';

const pageBody = (hasPortal: boolean) => `<game-canvas start="manual">${FALLBACK}</game-canvas>
<script type="module">
  import { liveReload } from '${ENGINE}live-reload.js';
  import { fakePortal } from '${ENGINE}fake-portal.js';
  const element = document.querySelector('game-canvas');
  element.portal = ${hasPortal ? 'fakePortal()' : 'null'};
  liveReload(element, '${NEWS}');
</script>`;

export interface DevOptions {
  readonly entry: string;
  readonly port?: number;
  readonly publicFolder?: string;
  /** Whether the page fakes a portal. True unless set. */
  readonly portal?: boolean;
}

/** Serves a game on loopback, tells its pages of every build, and gives the address. */
export async function startDevServer(options: DevOptions): Promise<string> {
  const entry = findEntry(options.entry);
  const publicFolder = realpathSync(options.publicFolder ?? dirname(entry));
  const files = new Map<string, string | Uint8Array>([
    ['/index.html', gamePage(basename(entry), pageBody(options.portal ?? true))],
  ]);
  const pages = new Set<ServerResponse>();
  let news: BuildNews | undefined;

  const tell = (page: ServerResponse) => news && page.write(`data: ${JSON.stringify(news)}\n\n`);

  function onBuild(result: BuildResult) {
    if ('error' in result) {
      console.error(result.error);
      news = { error: result.error };
    } else {
      const { code, files: beside, warnings } = result.built;
      files.set(`/${GAME_FILE}`, code);
      for (const [name, content] of beside) files.set(`/${name}`, content);
      for (const warning of warnings) console.warn(`Warning: ${warning}`);
      console.log(`Built ${shown(entry)}.`);
      // A page never imports one address twice.
      news = { module: `/${GAME_FILE}?build=${randomUUID()}` };
    }
    pages.forEach(tell);
  }

  function respond(request: IncomingMessage, response: ServerResponse) {
    // Another site can point a name of its own at this computer, but cannot make the browser send one of these.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '')) {
      return response.writeHead(403).end('This server answers only to 127.0.0.1 and localhost.');
    }
    const path = pathOf(request);
    if (path === NEWS) {
      pages.add(response.on('close', () => pages.delete(response)));
      return tell(response.writeHead(200, { 'content-type': 'text/event-stream' }));
    }
    const body = files.get(path) ?? readPublic(publicFolder, path);
    if (body === undefined) return response.writeHead(404).end('Not found');
    return response.writeHead(200, { 'content-type': mediaTypeOf(path), 'cache-control': 'no-store' }).end(body);
  }

  const engine = await buildSharedEngine({
    extra: ['src/runtime/debug/live-reload.js', 'src/runtime/debug/fake-portal.js'],
  });
  for (const [name, code] of engine) files.set(ENGINE + name, code);
  const server = createServer(respond);
  await listen(server, options.port);
  await rebuildOnChange(entry, ENGINE, onBuild);
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, '127.0.0.1'), 'listening');
  } catch (cause) {
    if (port === undefined) return listen(server, 0);
    const { code } = cause as NodeJS.ErrnoException;
    const problem = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    throw new Error(`Port ${port} ${problem}. Choose another with --port, or leave it out.`, { cause });
  }
}

function pathOf(request: IncomingMessage): string {
  try {
    return decodeURIComponent(new URL(request.url!, 'http://localhost').pathname).replace(/^\/$/, '/index.html');
  } catch {
    return '';
  }
}

/** Hidden files, and anything that a path or a link reaches outside the folder, are not served. */
function readPublic(folder: string, path: string): Buffer | undefined {
  const file = join(folder, path);
  if (/[\\/]\./.test(path) || !isFile(file) || !realpathSync(file).startsWith(folder + sep)) return undefined;
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}
