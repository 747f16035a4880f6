// Checks scripts, pages and style sheets against the oldest browsers that games run in.
import { join, sep } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { root } from '../compile.js';
import { cssFeatures } from './css.js';
import { featureFinder, stringFeatures } from './script.js';
import { FLOOR, lacking } from './support.js';

/** A comment that allows features in the statement or member below it, or in the page or CSS text that holds it. */
const MARK = /optional-feature ([\w.@, -]+): \S/g;
const marksIn = (text) => [...text.matchAll(MARK)].flatMap(([, features]) => features.split(', '));

/** A mark names a feature by any run of the parts of its name, such as `Array.with`. */
const covers = (mark, feature) => `.${feature.toLowerCase()}.`.includes(`.${mark.toLowerCase()}.`);

const blank = (text) => text.replace(/[^\n]/g, ' ');
const SCRIPT_ELEMENT = /(?<=<script(?: type="module")?>)(.*?)(?=<\/script>)/s;

/** A page's scripts alone, or all but those, each on the lines where it stood. */
const partOf = (html, wantsScripts) =>
  html
    .split(SCRIPT_ELEMENT)
    .map((part, index) => (index % 2 === Number(wantsScripts) ? part : blank(part)))
    .join('');

function createProgram(scripts) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const changes = { lib: ['esnext', 'dom', 'dom.iterable'], types: [], allowJs: true, moduleDetection: 'force' };
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, ...changes }, root);
  options.pathsBasePath = root;
  const host = ts.createCompilerHost(options, true);
  host.readFile = (file) => scripts.get(file) ?? ts.sys.readFile(file);
  return ts.createProgram([...scripts.keys()], options, host);
}

/** TypeScript is compiled to ES2022, and JavaScript runs as it is written. Neither may need lowering beyond that. */
function hasNewSyntax(file, text) {
  const [loader, written] = file.endsWith('.ts') ? ['ts', 'es2022'] : ['js', 'esnext'];
  const floor = ['chrome', 'firefox', 'safari'].map((browser) => browser + FLOOR[browser]);
  const { code } = transformSync(text, { loader, target: written });
  // esbuild distrusts `\p{…}` in any browser that has less than the newest Unicode.
  const supported = { 'regexp-unicode-property-escapes': true };
  const print = (target) => transformSync(code, { target, supported }).code;
  return print('esnext') !== print(floor);
}

function scriptUses(source, finders) {
  const uses = [];
  function visit(node, outerMarks) {
    if ((ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) || ts.isInterfaceDeclaration(node)) return;
    const start = node.getStart();
    const comments = ts.isSourceFile(node) ? '' : source.text.slice(node.pos, start);
    const marks = [...outerMarks, ...marksIn(comments), ...(ts.isTemplateLiteral(node) ? marksIn(node.getText()) : [])];
    // `typeof Feature` is a test for it, which any browser survives.
    if (ts.isTypeOfExpression(node.parent ?? node)) return;
    for (const use of finders.flatMap((find) => find(node))) uses.push({ ...use, offset: start + use.offset, marks });
    ts.forEachChild(node, (child) => visit(child, marks));
  }
  visit(source, []);
  return uses;
}

function problemsOf(text, uses) {
  const lineAt = (offset) => text.slice(0, offset).split('\n').length;
  const tooNew = uses.filter(({ feature, prefix }) => lacking(feature, prefix).length > 0);
  const unmarked = tooNew
    .filter(({ feature, marks }) => !marks.some((mark) => covers(mark, feature)))
    .map(({ feature, prefix, offset }) => {
      return { line: lineAt(offset), feature, message: `${feature} is not in ${lacking(feature, prefix).join(', ')}.` };
    });
  const stale = marksIn(text)
    .filter((mark) => !tooNew.some(({ feature }) => covers(mark, feature)))
    .map((mark) => ({
      line: lineAt(text.indexOf(mark)),
      feature: mark,
      message: `The mark for ${mark} is not needed.`,
    }));
  return [...new Map([...unmarked, ...stale].map((problem) => [problem.line + problem.message, problem])).values()];
}

/**
 * Takes `{ file, text, stringsOnly }` for each TypeScript, JavaScript, HTML or CSS file, and gives
 * `{ file, line, feature, message }` for each problem. `stringsOnly` is for code that runs in Node and writes pages.
 */
export function checkFloor(sources) {
  const scriptName = (file) => join(root, file.replace(/\.html$/, '$&.js')).replaceAll(sep, '/');
  const scripts = new Map(
    sources
      .filter(({ file }) => !file.endsWith('.css'))
      .map(({ file, text }) => [scriptName(file), file.endsWith('.html') ? partOf(text, true) : text]),
  );
  const program = createProgram(scripts);
  const codeFeatures = featureFinder(program);

  return sources.flatMap(({ file, text, stringsOnly }) => {
    const script = program.getSourceFile(scriptName(file));
    const uses = script ? scriptUses(script, stringsOnly ? [stringFeatures] : [stringFeatures, codeFeatures]) : [];
    if (/\.(html|css)$/.test(file)) {
      uses.push(...[...cssFeatures(partOf(text, false))].map((use) => ({ ...use, marks: marksIn(text) })));
    }
    const problems = problemsOf(text, uses);
    if (script && !stringsOnly && hasNewSyntax(file, script.text)) {
      problems.push({ line: 1, feature: 'syntax', message: 'Some syntax in this file is too new.' });
    }
    return problems.map((problem) => ({ file, ...problem }));
  });
}
