// V8 reads an imported binding from memory each time, but folds a module's own constants into its code. The physics
// indexes its arrays by imported offsets, and runs half as long again when it is not bundled, as on a server.
import MagicString from 'magic-string';
import { compile, resolveSource } from './compile.js';

/** The numbers that a module exports as constants, by name. */
function numbersIn({ body }) {
  const constants = body.map((node) => node.declaration ?? node).filter((node) => node.kind === 'const');
  const numbers = constants.flatMap((node) => node.declarations).filter(({ init }) => typeof init.value === 'number');
  return new Map(numbers.map(({ id, init }) => [id.name, init.raw]));
}

/** A rollup plugin that gives each module of a folder its own copy of the numbers that it imports. */
export const inlineConstants = (folder) => ({
  name: 'inline-constants',
  async transform(code, id) {
    if (!id.startsWith(folder)) return undefined;
    const edited = new MagicString(code);
    for (const { type, source, specifiers, start, end } of this.parse(code).body) {
      if (type !== 'ImportDeclaration' || specifiers.some(({ imported }) => !imported)) continue;
      const file = resolveSource(source.value, id);
      if (!file?.startsWith(folder)) continue;
      const numbers = numbersIn(this.parse((await compile(file, false)).code));
      const inlined = specifiers.filter(({ imported }) => numbers.has(imported.name));
      if (inlined.length === 0) continue;
      const kept = specifiers.filter((it) => !inlined.includes(it)).map((it) => code.slice(it.start, it.end));
      const copies = inlined.map(({ local, imported }) => `${local.name} = ${numbers.get(imported.name)}`);
      edited.overwrite(start, end, `import { ${kept.join(', ')} } from ${source.raw};\nconst ${copies.join(', ')};`);
    }
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
