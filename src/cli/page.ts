/** Marks a page as ours, so that the next build may replace it. */
export const GENERATOR = '<meta name="generator" content="game-canvas" />';

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A page that is filled by one game. */
export const gamePage = (title: string, body: string): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    ${GENERATOR}
    <title>${escapeHtml(title)}</title>
    <link rel="icon" href="data:," />
    <style>
      body { margin: 0; background: #111; color: #eee; font: 16px system-ui, sans-serif; }
      game-canvas { display: block; width: 100%; height: 100dvh; }
    </style>
  </head>
  <body>
    ${body.replaceAll('\n', '\n    ')}
  </body>
</html>
`;

/** The two tags that put a built module on a page. They name it twice, and the browser fetches it once. */
export function embedTags(fileName: string): string {
  const address = encodeURIComponent(fileName);
  return `<script type="module" src="${address}"></script>\n<game-canvas src="${address}"></game-canvas>`;
}

/** Gives the game the keyboard. Browsers load no modules from disk, so there it explains the empty page. */
export const PAGE_SCRIPT = `<script>
  addEventListener('game-launch', (event) => event.target.focus());
  if (location.protocol === 'file:') document.body.textContent = 'Serve this folder over HTTP to play the game.';
</script>`;
