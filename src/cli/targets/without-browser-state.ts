import MagicString from 'magic-string';
import type { Plugin } from 'rollup';
import { isEngineModule } from '../plugin/engine.js';
import { type SyntaxNode, findNodes } from '../plugin/syntax.js';

const STAND_INS = new Map([
  ['document.hidden', 'false'],
  ['navigator.language', '"en"'],
  // Using it throws, which the store takes for a browser that allows no storage.
  ['localStorage', '(void 0)'],
]);

function standInFor({ type, name, object, property, arguments: given }: SyntaxNode): string | undefined {
  if (type === 'CallExpression' && given![0]?.value === 'visibilitychange') return '(void 0)';
  return STAND_INS.get(type === 'MemberExpression' ? `${object!.name}.${property!.name}` : (name ?? ''));
}

/**
 * Takes page visibility, `localStorage` and the browser's language out of the engine. YouTube forbids them and gives
 * its own, and done here this costs other games nothing. The game's own code is left as it is.
 */
export const withoutBrowserState = (): Plugin => ({
  name: 'game-canvas:without-browser-state',

  transform(code, id) {
    if (!isEngineModule(id) || !/visibilitychange|\.hidden|\.language|localStorage/.test(code)) return null;
    const edited = new MagicString(code);
    for (const node of findNodes(this.parse(code), standInFor)) edited.update(node.start, node.end, standInFor(node)!);
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
