// Imports that scripts/lib/compile.js turns into modules.

declare module '*.glsl' {
  const source: string;
  export default source;
}

/** A module and all that it imports, run only when the function is called. */
declare module '*?deferred' {
  export default function run(): void;
}

/** A module and all that it imports, as the text of one script. */
declare module '*?script' {
  const source: string;
  export default source;
}
