import type { Plugin, PluginContext } from 'rollup';
import { readText } from '../files.js';
import { entryPoints } from '../package.js';

const QUERY = '?only=';

type Specifier = { readonly type: string } & Partial<Record<'imported' | 'local' | 'exported', { name?: string }>>;

/** The parts of an import or export statement that matter here. */
interface Statement {
  readonly source?: { readonly value: string } | null;
  readonly specifiers?: readonly Specifier[];
}

const statementsOf = (program: unknown) => (program as { body: Statement[] }).body;

/** For each export of an entry point that only passes on another module's, a statement that does so alone. */
function reExportsOf(entry: string, context: PluginContext): Map<string, string> {
  const statements = statementsOf(context.parse(readText(entry)));
  const namespaces = new Map<unknown, string>();
  const reExports = new Map<string, string>();
  for (const { source, specifiers = [] } of statements) {
    for (const { type, local, exported } of specifiers) {
      const from = source ? JSON.stringify(source.value) : namespaces.get(local?.name);
      if (type === 'ImportNamespaceSpecifier') namespaces.set(local!.name, from!);
      else if (exported?.name && from) {
        const what = source ? `{ ${local!.name} as ${exported.name} }` : `* as ${exported.name}`;
        reExports.set(exported.name, `export ${what} from ${from};`);
      }
    }
  }
  return reExports;
}

/** The names that a module imports from an entry point. `undefined` stands for a use that may be of any. */
const namesImported = (program: unknown, specifier: string): (string | undefined)[] =>
  statementsOf(program)
    .filter(({ source }) => source?.value === specifier)
    .flatMap(({ specifiers }) => (specifiers?.length ? specifiers.map(({ imported }) => imported?.name) : [undefined]));

/**
 * Gives each module an entry point with just the names that it imports. Rollup would otherwise read and parse the whole
 * engine before it dropped what the game does not use, which is up to a half.
 */
export function narrowEntries(): Plugin {
  const entries = entryPoints();
  const known = new Map<string, Map<string, string>>();
  return {
    name: 'game-canvas:narrow-entries',

    resolveId(specifier, importer) {
      const entry = entries.get(specifier);
      const module = entry && importer && this.getModuleInfo(importer);
      // A dynamic import resolves through here too, and gives the whole namespace.
      if (!module || !module.code || /\bimport\s*[(/]/.test(module.code)) return null;
      if (!known.has(entry)) known.set(entry, reExportsOf(entry, this));
      const names = namesImported(module.ast, specifier);
      const isNarrow = names.length > 0 && names.every((name) => known.get(entry)!.has(name!));
      return isNarrow ? { id: entry + QUERY + names.join(), moduleSideEffects: false } : null;
    },

    load(id) {
      const [entry, names] = id.split(QUERY);
      const reExports = names && known.get(entry);
      return reExports ? [...new Set(names.split(','))].map((name) => reExports.get(name)).join('\n') : null;
    },
  };
}
