// WebDriver cannot run a script before a page's own, so the browser goes through a proxy that adds one to each page.
import { createServer, request as forward } from 'node:http';
import { connect } from 'node:net';
import { buffer } from 'node:stream/consumers';

const PRELUDE = '/webkit-prelude.js';

const loopbackUrl = ({ url }) => /^(http|ws):\/\/(127\.0\.0\.1|localhost):\d+\//.test(url) && new URL(url);

/** Lets the prelude, and no other script, through a content security policy. */
function allowPrelude(policy, source) {
  const directive = ['script-src-elem', 'script-src', 'default-src'].find((name) => policy.includes(`${name} `));
  return directive ? policy.replace(new RegExp(`${directive} ('none')?`), `${directive} ${source} `) : policy;
}

async function addPrelude(answer, response, origin) {
  const headers = { ...answer.headers, 'cache-control': 'no-store' };
  delete headers['content-length'];
  const policy = headers['content-security-policy'];
  if (policy) headers['content-security-policy'] = allowPrelude(policy, origin + PRELUDE);
  // Latin-1 keeps every byte, whatever the page's encoding. A script before the doctype would bring quirks mode.
  const html = (await buffer(answer)).toString('latin1');
  const page = html.replace(/^(\s*<!doctype[^>]*>)?/i, `$&<script src="${PRELUDE}"></script>`);
  response.writeHead(answer.statusCode, headers).end(page, 'latin1');
}

function forwardSocket(request, socket) {
  const url = loopbackUrl(request);
  if (!url) return socket.destroy();
  const onward = connect(Number(url.port), url.hostname);
  const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
  onward.write(`GET ${url.pathname}${url.search} HTTP/1.1\r\n${headers.join('')}\r\n`);
  // After a refusal, the browser would use this connection for other requests, which would then miss the prelude.
  onward.once('data', (answer) => `${answer}`.startsWith('HTTP/1.1 101') || socket.destroy());
  socket.on('error', () => onward.destroy()).pipe(onward);
  onward.on('error', () => socket.destroy()).pipe(socket);
}

/** A proxy for servers on loopback alone. Each HTML page first runs the source that `prelude()` then gives. */
export async function startProxy(prelude) {
  const server = createServer((request, response) => {
    const url = loopbackUrl(request);
    if (!url) return response.destroy();
    if (url.pathname === PRELUDE) {
      const headers = { 'content-type': 'text/javascript; charset=utf-8', 'cache-control': 'no-store' };
      return response.writeHead(200, headers).end(prelude());
    }
    const isPage = request.headers.accept?.startsWith('text/html');
    const onward = forward(url, { method: request.method, headers: request.headers }, (answer) => {
      answer.on('error', () => response.destroy());
      if (isPage && answer.headers['content-type']?.startsWith('text/html')) {
        addPrelude(answer, response, url.origin).catch(() => response.destroy());
      } else {
        response.writeHead(answer.statusCode, answer.headers).flushHeaders();
        answer.pipe(response);
      }
    });
    onward.on('error', () => response.destroy());
    response.on('close', () => response.writableFinished || onward.destroy());
    request.pipe(onward);
  });

  server.on('upgrade', forwardSocket);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
