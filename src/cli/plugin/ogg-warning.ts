import type { Plugin } from 'rollup';
import { isEngineModule } from './engine.js';
import { type SyntaxNode, findNodes, isAssetUrl } from './syntax.js';

const OGG = /\.(ogg|oga|opus)([?#].*)?$/i;
const OTHER_SOUND = /\.(mp3|m4a|aac|mp4|wav|flac|webm)([?#].*)?$/i;

/** The address that a node spells out, with `…` for each computed part. */
function addressOf(node: SyntaxNode): string {
  if (isAssetUrl(node)) return addressOf(node.arguments![0]);
  if (node.quasis) return node.quasis.map(({ value }) => value.cooked).join('…');
  return node.type === 'Literal' ? String(node.value) : '';
}

const isOgg = (node: SyntaxNode) => OGG.test(addressOf(node));

const isAudioCall = ({ callee }: SyntaxNode) => callee?.property?.name === 'audio';

/** The sounds of a module that are offered only as Ogg. */
function loneOggs(tree: unknown): string[] {
  // An address that is not written inside its `Asset.audio` call may be paired with any other in the module.
  const hasOthers = findNodes(tree, (node) => OTHER_SOUND.test(addressOf(node))).length > 0;
  return findNodes(tree, (node) => isAudioCall(node) || isAssetUrl(node)).flatMap((node) => {
    if (isAssetUrl(node)) return isOgg(node) && !hasOthers ? [addressOf(node)] : [];
    const sources = node.arguments!;
    return sources.length > 0 && sources.every(isOgg) ? [addressOf(sources[0])] : [];
  });
}

/** Warns of a sound that older iPhones would play the game without. */
export const oggWarning = (): Plugin => ({
  name: 'game-canvas:ogg',

  transform(code, id) {
    if (!/\.m?[jt]sx?$/.test(id) || isEngineModule(id) || id.includes('node_modules')) return;
    if (!/\.(ogg|oga|opus)\b/i.test(code)) return;
    for (const address of new Set(loneOggs(this.parse(code)))) {
      this.warn(
        `"${address}" is Ogg with no fallback, so it is silent in Safari before 18.4. ` +
          'Give Asset.audio an MP3 or M4A of it as a second argument.',
      );
    }
  },
});
