import { FALLBACK, FALLBACK_STYLE, GENERATOR, escapeHtml } from '../page.js';

/** What a link to the page shows. */
export interface PageDetails {
  readonly title: string;
  readonly description?: string;
  /** The full address of a picture. */
  readonly image?: string;
}

interface PageParts extends PageDetails {
  readonly sdk?: string;
  /** Whether the page tells the portal that the game is ready, since the game does not. */
  readonly readyAtLaunch: boolean;
  /** The game's script element. */
  readonly script: string;
}

/** Either of these would end a script element, or keep it from ending. Escaping `<` would break a lookbehind. */
export const inlineScript = (code: string): string =>
  `<script>${code.replace(/<(?=\/script)/gi, '<\\').replaceAll('<!--', '<!-\\x2D')}</script>`;

const meta = (key: 'name' | 'property', name: string, content?: string) =>
  content && `<meta ${key}="${name}" content="${escapeHtml(content)}" />`;

/** A page that one game fills. It cannot scroll or zoom, so a finger is the game's from its first touch. */
export function targetPage({ title, description, image, sdk, readyAtLaunch, script }: PageParts): string {
  const head = [
    '<meta charset="utf-8" />',
    '<meta name="viewport" content="width=device-width, initial-scale=1" />',
    GENERATOR,
    `<title>${escapeHtml(title)}</title>`,
    meta('name', 'description', description),
    meta('property', 'og:type', 'website'),
    meta('property', 'og:title', title),
    meta('property', 'og:description', description),
    meta('property', 'og:image', image),
    meta('name', 'twitter:card', image && 'summary_large_image'),
    '<link rel="icon" href="data:," />',
    sdk && `<script src="${sdk}"></script>`,
  ];
  return `<!doctype html>
<html lang="en">
  <head>
    ${head.filter(Boolean).join('\n    ')}
    <style>
      html, body { height: 100%; margin: 0; overflow: hidden; overscroll-behavior: none; touch-action: none; }
      body { background: #000; color: #fff; font: 16px system-ui, sans-serif; }
      game-canvas { position: fixed; inset: 0; width: 100%; height: 100%; }
      ${FALLBACK_STYLE}
    </style>
  </head>
  <body${readyAtLaunch ? ' data-ready-at-launch' : ''}>
    <game-canvas start="manual" aria-label="${escapeHtml(title)}">${FALLBACK}</game-canvas>
    ${script}
  </body>
</html>
`;
}
