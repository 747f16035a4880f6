/** Marks a page as ours, so that the next build may replace it. */
export const GENERATOR = '<meta name="generator" content="game-canvas" />';

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** The element's content, which shows only while no script has defined it. */
export const FALLBACK = 'This game needs JavaScript and a recent browser.';

/** Holds the fallback back for a moment, so that it does not flash while the script loads. */
export const FALLBACK_STYLE = `game-canvas:not(:defined) { display: grid; place-items: center; text-align: center; animation: wait 2s step-end; }
      @keyframes wait { from { opacity: 0; } }`;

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
      game-canvas { display: block; width: 100%; height: 100vh; height: 100dvh; }
      ${FALLBACK_STYLE}
    </style>
  </head>
  <body>
    ${body.replaceAll('\n', '\n    ')}
  </body>
</html>
`;

/** A built file, and the name of its game where that is known. */
export interface Embed {
  readonly fileName: string;
  readonly format: 'module' | 'script';
  readonly name?: string;
}

/** The two tags that put a built game on a page. They name a module twice, and the browser fetches it once. */
export function embedTags({ fileName, format, name = 'NAME' }: Embed, content = ''): string {
  const address = encodeURIComponent(fileName);
  return format === 'script'
    ? `<script src="${address}"></script>\n<game-canvas game="${escapeHtml(name)}">${content}</game-canvas>`
    : `<script type="module" src="${address}"></script>\n<game-canvas src="${address}">${content}</game-canvas>`;
}

const FOCUS = "addEventListener('game-launch', (event) => event.target.focus({ focusVisible: false }));";
const EXPLAIN_DISK =
  "if (location.protocol === 'file:') document.body.textContent = 'Serve this folder over HTTP to play the game.';";
const FIND_NAME =
  "document.querySelector('game-canvas').game = [...document[Symbol.for('game-canvas.page.1')].games.keys()].pop();";

/** Plays a game, and gives it the keyboard. Browsers load no modules from disk, so there it explains the empty page. */
export function playerBody(embed: Embed): string {
  if (embed.format === 'module') return `${script(FOCUS, EXPLAIN_DISK)}\n${embedTags(embed, FALLBACK)}`;
  return [script(FOCUS), embedTags(embed, FALLBACK), ...(embed.name ? [] : [script(FIND_NAME)])].join('\n');
}

const script = (...lines: string[]) => `<script>\n  ${lines.join('\n  ')}\n</script>`;
