import { gameError } from '../core/error.js';

/** GLSL that several shaders share. Place it with `${library}`, or list it in `libraries` and `#include "name"` it. */
export interface ShaderLibrary {
  readonly name: string;
  /** The source between marks, by which it is included only once and keeps its own line numbers. */
  toString(): string;
}

/** One line of an author's GLSL, and where they wrote it. */
export interface SourceLine {
  readonly origin: string;
  readonly number: number;
  readonly written: string;
  /** Without comments. */
  code: string;
}

/** Names shared GLSL. It may hold anything, other libraries too, and appears once however often it is included. */
/* @__NO_SIDE_EFFECTS__ */
export const library = (name: string, source: string): ShaderLibrary => ({
  name,
  // The build marks the files that it includes in the same way.
  toString: () => `\n//#begin ${name}\n${source}\n//#end\n`,
});

const MARK = /\n\/\/#(begin .*|end)\n/;
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["'<](.*)["'>];?/;

interface Tree {
  readonly name: string;
  readonly parts: (string | Tree)[];
}

function parse(name: string, source: string): Tree {
  const open: Tree[] = [{ name, parts: [] }];
  source.split(MARK).forEach((part, index) => {
    const { parts } = open.at(-1)!;
    if (index % 2 === 0) parts.push(part);
    else if (part !== 'end') parts.push((open[open.length] = { name: part.slice('begin '.length), parts: [] }));
    else if (open.length > 1) open.pop();
  });
  return open[0];
}

/** Joins the named sources of one stage into lines, with each library in the first place that includes it. */
export function expand(
  title: string,
  sources: Readonly<Record<string, string | undefined>>,
  libraries: readonly ShaderLibrary[],
): SourceLine[] {
  const lines: SourceLine[] = [];
  const included = new Set<string>();
  let inComment = false;

  function withoutComments(text: string): string {
    const whole = inComment ? `/*${text}` : text;
    inComment = false;
    return whole.replace(/\/\/.*|\/\*.*?\*\/|(\/\*.*)/g, (_, unclosed) => ((inComment = !!unclosed), ' '));
  }

  function addLine(origin: string, number: number, written: string): void {
    const code = withoutComments(written);
    const name = INCLUDE.exec(code)?.[1];
    // The engine supplies the version, which only the first line may state.
    if (name === undefined)
      return void lines.push({ origin, number, written, code: code.replace(/^\s*#version.*/, '') });
    const found = libraries.find((candidate) => candidate.name === name);
    if (!found) {
      throw gameError(
        'shader',
        `${title}: line ${number} of ${origin} includes "${name}", and no library has that name. ` +
          `Add Shader.library('${name}', source) to the shader's libraries.`,
      );
    }
    add(parse(origin, String(found)));
  }

  function add({ name, parts }: Tree): void {
    let number = 1;
    for (const part of parts) {
      if (typeof part === 'string') {
        part.split(/\r\n?|\n/).forEach((text, index) => addLine(name, index > 0 ? ++number : number, text));
      } else if (!included.has(part.name) && !inComment) {
        included.add(part.name);
        add(part);
      }
    }
  }

  for (const [name, source] of Object.entries(sources)) if (source) add(parse(name, String(source)));
  return lines;
}

/** The compiler numbers an author's lines from here, which tells them from the engine's and one stage from the other. */
const FIRST_LINE = { vertex: 100_000, fragment: 200_000 };

export type ShaderStage = keyof typeof FIRST_LINE;

export const codeOf = (lines: readonly SourceLine[]): string => lines.map(({ code }) => code).join('\n');

export const numbered = (stage: ShaderStage, lines: readonly SourceLine[]): string =>
  `\n#line ${FIRST_LINE[stage]}\n${codeOf(lines)}`;

/** Rewrites a compiler's log in terms of what the author wrote. */
export function explainLog(log: string, stages: Readonly<Record<ShaderStage, readonly SourceLine[]>>): string {
  // An error in a directive may quote the line end, and give its cause after that.
  const unbroken = log.replaceAll("'\n'", 'end of line');
  const errors = [...unbroken.matchAll(/ERROR: \d+:(\d+): *(.*)/g)].map(([, at, message]) => {
    const stage = +at < FIRST_LINE.fragment ? 'vertex' : 'fragment';
    const lines = stages[stage];
    const line = lines[Math.min(+at - FIRST_LINE[stage], lines.length - 1)];
    return line ? `line ${line.number} of ${line.origin}: ${message.trim()}\n    ${line.written.trim()}` : message;
  });
  return errors.slice(0, 3).join('\n') || log.replaceAll('\0', '').trim();
}
