// Writes the API reference to the folder that is named, with TypeDoc. It takes a while, so it has a process of its own.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Application, Comment, Converter, JSX, ReflectionKind } from 'typedoc';
import { root } from '../../../scripts/lib/compile.js';
import { SECTIONS } from '../pages/layout.js';
import { documentAliasedTypes, linkNamesakes } from './aliases.js';
import { removeUnreachable } from './prune.js';

const [out] = process.argv.slice(2);
const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** The name that each file in src/entries is imported under. */
const entries = new Map(
  Object.entries(exports)
    .filter(([, target]) => target.default)
    .map(([path, target]) => [basename(target.default, '.js'), `game-canvas${path.slice(1)}`]),
);

/** Holds the types that an export mentions and that cannot be imported. */
const NOT_EXPORTED = 'Not exported';

const SUMMARIES = {
  'game-canvas': 'Games, scenes, drawing, text, input, sound, saves, time and geometry. Start at `defineGame`.',
  'game-canvas/debug': 'The debug overlay.',
  'game-canvas/element': 'Defines `<game-canvas>`, and gives the types of its members and events.',
  'game-canvas/formats': 'Tiled maps, sprite sheets and bitmap fonts.',
  'game-canvas/frame': 'Defines `<game-frame>`, for games that the page does not trust.',
  'game-canvas/headless': 'Runs a game, or verifies a replay, without a browser.',
  'game-canvas/physics': 'Rigid bodies, joints and characters in 2D.',
  'game-canvas/physics-draw': 'Draws a 2D world.',
  'game-canvas/physics-worker': 'Steps a world off the main thread.',
  'game-canvas/physics3d': 'Convex bodies in 3D, and a camera that draws them.',
  'game-canvas/portal': 'Ads, scores and saves, through whichever portal holds the game.',
  'game-canvas/react': "The elements' types for React's JSX.",
  'game-canvas/rollup': 'The build, as a plugin for rollup and Vite.',
  'game-canvas/ui': 'Menus, controls and their layout.',
  [NOT_EXPORTED]: 'Types that the exports mention, and that cannot be imported.',
};

const BEFORE_PLUGINS = 1e10;

const posix = (...parts) => join(root, ...parts).replaceAll('\\', '/');

const app = await Application.bootstrapWithPlugins({
  plugin: ['typedoc-plugin-missing-exports'],
  internalModule: NOT_EXPORTED,
  name: 'game-canvas API',
  entryPoints: [...entries.keys()].map((name) => posix('src/entries', `${name}.ts`)),
  tsconfig: posix('tsconfig.build.json'),
  readme: 'none',
  navigation: { includeFolders: false },
  skipErrorChecking: true,
  excludeInternal: true,
  excludeExternals: true,
  disableSources: true,
  includeHierarchySummary: false,
  useFirstParagraphOfCommentAsSummary: true,
  hideGenerator: true,
  githubPages: false,
  highlightLanguages: ['typescript', 'html'],
  customCss: posix('demo/site/reference/theme.css'),
  favicon: posix('demo/site/static/logo.svg'),
  logLevel: 'Error',
});

app.converter.on(
  Converter.EVENT_RESOLVE_BEGIN,
  (context) => {
    documentAliasedTypes(context);
    for (const module of context.project.children) module.name = entries.get(module.name);
  },
  BEFORE_PLUGINS,
);

// The plugin takes a member that a type mentions for a type, and TypeDoc would link to it and not show it.
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const member of project.getReflectionsByKind(ReflectionKind.SomeMember)) {
    if (member.parent?.name === NOT_EXPORTED) project.removeReflection(member);
  }
  removeUnreachable(project, Object.assign(app.serializer, { project, projectRoot: posix() }), NOT_EXPORTED);
});

// TypeDoc's own `navigationLinks` cannot be relative to the site.
app.renderer.hooks.on('body.begin', (context) => {
  const link = ([text, to]) =>
    JSX.createElement('a', { href: context.relativeURL('index.html').replace(/index\.html$/, `../${to}`) }, text);
  return JSX.createElement(
    'nav',
    { class: 'site', 'aria-label': 'Site' },
    ...[['game-canvas', 'index.html'], ...SECTIONS].map(link),
  );
});

app.renderer.hooks.on('head.end', () =>
  JSX.createElement('script', null, JSX.createElement(JSX.Raw, { html: "localStorage.setItem('tsd-theme', 'dark')" })),
);

const project = await app.convert();
if (!project) throw new Error('TypeDoc could not read the entry points.');
linkNamesakes(project);
for (const module of project.getReflectionsByKind(ReflectionKind.Module)) {
  if (!SUMMARIES[module.name]) throw new Error(`${module.name} needs a line in demo/site/reference/generate.js.`);
  module.comment = new Comment([{ kind: 'text', text: SUMMARIES[module.name] }]);
}

let router;
app.renderer.on('beginRender', () => (router = app.renderer.router));
await app.generateDocs(project, out);

const summaryOf = ({ comment, signatures }) =>
  Comment.combineDisplayParts((comment ?? signatures?.[0].comment)?.summary).replaceAll('`', '');

// For the site's search. A value and its type share a name, and one result is enough.
const documents = project.children.flatMap((module) => {
  const named = (module.children ?? []).filter(
    (each) => !each.kindOf(ReflectionKind.Reference | ReflectionKind.Module),
  );
  return [...new Map(named.map((each) => [each.name, each])).values()].map((each) => ({
    address: `api/${router.getFullUrl(each)}`,
    title: each.name,
    place: `API: ${module.name}`,
    text: [each, ...named.filter(({ name }) => name === each.name)].map(summaryOf).find(Boolean) ?? '',
  }));
});
writeFileSync(join(out, 'exports.json'), JSON.stringify(documents));
