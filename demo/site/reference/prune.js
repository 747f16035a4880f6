// The plugin documents every type that any member mentions, before TypeDoc drops the private and internal members.
import { ReflectionKind } from 'typedoc';

/** These lead from a type to those that use it. */
const BACKLINKS = ['extendedBy', 'implementedBy'];

/** Removes from the modules named `hidden` each type that no export leads to. */
export function removeUnreachable(project, serializer, hidden) {
  const modules = project.getReflectionsByKind(ReflectionKind.Module).filter(({ name }) => name === hidden);
  const ownerOf = (each) => each && (modules.includes(each.parent) ? each : ownerOf(each.parent));

  // The set grows as it is read.
  const reached = new Set(project.children.flatMap(({ children = [] }) => children));
  for (const module of modules) reached.delete(module);
  for (const each of reached) {
    JSON.stringify(serializer.toObject(each), (key, value) => {
      const target = key === 'target' && typeof value === 'number' && ownerOf(project.getReflectionById(value));
      if (target) reached.add(target);
      return BACKLINKS.includes(key) ? undefined : value;
    });
  }

  for (const module of modules) {
    for (const each of module.children.filter((child) => !reached.has(child))) project.removeReflection(each);
    if (!module.children?.length) project.removeReflection(module);
  }
}
