import type { RollupLog } from 'rollup';
import { shown } from './text.js';

/** A failed build. It lists the files that were read, since a change to any of them may mend it. */
export class BuildError extends Error {
  constructor(
    message: string,
    readonly watchFiles: readonly string[] = [],
  ) {
    super(message);
  }
}

/** Puts what rollup reports in the form of a compiler's message: place, problem, source lines. */
export function describeLog(log: RollupLog, entry: string): string {
  if (log.code === 'MISSING_EXPORT' && log.binding === 'default' && log.exporter === entry) {
    return `${shown(entry)} has no default export. End it with: export default defineGame({ … });`;
  }
  const file = log.id && !log.id.startsWith('\0') ? shown(log.id) : '';
  // Rollup's own places are in the compiled code, which for TypeScript are not the author's.
  const loc = log.plugin || !/\.m?ts$/.test(file) ? log.loc : undefined;
  const place = loc ? `${file}:${loc.line}:${loc.column + 1}` : file;
  // Rollup starts a plugin's message with the file.
  const problem = problemOf(log);
  const said = problem.startsWith(`${file}: `) ? problem.slice(file.length + 2) : problem;
  return `${place && `${place}: `}${said}${loc && log.frame ? `\n\n${log.frame}` : ''}`;
}

function problemOf({ code, message, exporter = '', binding }: RollupLog): string {
  if (code === 'UNRESOLVED_IMPORT') {
    const advice = exporter.startsWith('.') ? 'Check the path.' : 'Check its name, and that it is installed.';
    return `Cannot find "${exporter}". ${advice}`;
  }
  if (code === 'INVALID_TLA_FORMAT') return 'A classic script cannot await at its top level. Load that as an asset.';
  if (code === 'MISSING_EXPORT') {
    const entry = /entries[\\/](\w+)\.js$/.exec(exporter)?.[1];
    const source = entry ? `"game-canvas${entry === 'index' ? '' : `/${entry}`}"` : shown(exporter);
    return `${source} does not export "${binding}". Check the name, and which module it comes from.`;
  }
  return message.replace(/^\[plugin [^\]]+\] /, '').replace(/^(Could not load .*?: |.*? \(\d+:\d+\): )/, '');
}
