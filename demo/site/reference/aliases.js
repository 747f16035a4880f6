// Many public types are written `type Graphic = GraphicNode`, to share a name with a value. TypeDoc would show such a type
// with no members, or not at all, so the class or interface that it stands for is documented in its place.
import { Comment, CommentTag, ReflectionKind, TypeScript as ts } from 'typedoc';

const HAS_MEMBERS = ts.SymbolFlags.Class | ts.SymbolFlags.Interface;
const TYPES = ReflectionKind.Class | ReflectionKind.Interface;

/** What an exported alias stands for, if it names a class or an interface directly. */
function targetOf(exported, checker) {
  const isAlias = (symbol) => symbol.flags & ts.SymbolFlags.TypeAlias;
  let alias = exported;
  while (alias && !isAlias(alias)) {
    alias = alias.flags & ts.SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(alias) : undefined;
  }
  const name = alias?.declarations.find(ts.isTypeAliasDeclaration).type.typeName;
  const named = name && checker.getSymbolAtLocation(name);
  const target = named?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  return target?.flags & HAS_MEMBERS ? { alias, target } : undefined;
}

/** Call it before TypeDoc resolves its references. */
export function documentAliasedTypes(context) {
  const { project, programs, converter } = context;
  context.setActiveProgram(programs[0]);
  const { checker } = context;
  for (const module of project.children) {
    for (const exported of checker.getExportsOfModule(context.getSymbolFromReflection(module))) {
      const { alias, target } = targetOf(exported, checker) ?? {};
      if (!target || context.getReflectionFromSymbol(target)?.kindOf(TYPES)) continue;
      converter.convertSymbol(context.withScope(module), target, exported);

      const text = ts.displayPartsToString(alias.getDocumentationComment(checker));
      for (const each of module.children.filter(({ name }) => name === exported.name)) {
        if (each.kindOf(ReflectionKind.TypeAlias)) project.removeReflection(each);
        else if (each.kindOf(TYPES | ReflectionKind.Namespace)) each.comment ??= new Comment([{ kind: 'text', text }]);
        // Users cannot construct the class: its name is exported as a type alone.
        for (const made of each.getChildrenByKind(ReflectionKind.Constructor)) project.removeReflection(made);
      }
    }
  }
  context.setActiveProgram(undefined);
}

/** A value and its type share a name but not a page, so each links to the other. */
export function linkNamesakes(project) {
  const isType = (each) => each.kindOf(TYPES | ReflectionKind.TypeAlias);
  for (const { children = [] } of project.children) {
    for (const type of children.filter(isType)) {
      const value = children.find((each) => each.name === type.name && !isType(each));
      if (!value) continue;
      addLink(type, value, 'How to make one:');
      addLink(value, type, 'The members of the type');
    }
  }
}

function addLink(from, target, text) {
  const link = { kind: 'inline-tag', tag: '@link', text: target.name, target };
  const described = from.signatures?.[0] ?? from;
  (described.comment ??= new Comment()).blockTags.push(
    new CommentTag('@see', [{ kind: 'text', text: `${text} ` }, link]),
  );
}
