// Writes dist/custom-elements.json, which editors read to complete the element's attributes and events.
// The tags on the element's class and the members of its public interface are the only source.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './lib/compile.js';

const [CLASS_NAME, TAG_NAME, MODULE] = ['GameCanvasElement', 'game-canvas', 'dist/lib/src/entries/element.js'];

const read = (file) => readFileSync(join(root, 'elements', file), 'utf8');
const tags = [...read('game-canvas.ts').matchAll(/^ \* @(\w+) (?:\{(.+?)\} )?(\S+) - (.+)$/gm)];
const types = ts.createSourceFile('interface.ts', read('interface.ts'), ts.ScriptTarget.Latest, true);

const tagged = (kind) =>
  tags
    .filter((tag) => tag[1] === kind)
    .map(([, , text, name, description]) => ({ name, description, ...(text && { type: { text } }) }));

const membersOf = (name) => types.statements.find((statement) => statement.name?.text === name).members;
const typeOf = (node) => ({ text: node.type.getText() });
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

const attributes = tagged('attr').map((attribute) => ({ ...attribute, fieldName: camelCase(attribute.name) }));

const events = tagged('fires').map((event) => ({
  ...event,
  type: typeOf(membersOf('GameCanvasEventMap').find((member) => member.name.text === event.name)),
}));

const members = [...membersOf(CLASS_NAME), ...membersOf('GameCanvasAttributes')].map((member) => {
  const name = member.name.text;
  const attribute = attributes.find(({ fieldName }) => fieldName === name);
  const description = ts.getTextOfJSDocComment(member.jsDoc?.[0].comment) ?? attribute?.description;
  if (!ts.isMethodSignature(member)) {
    const readonly = member.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ReadonlyKeyword);
    return { kind: 'field', name, description, type: typeOf(member), readonly, attribute: attribute?.name };
  }
  const parameters = member.parameters.map((each) => ({
    name: each.name.text,
    type: typeOf(each),
    optional: !!each.questionToken,
  }));
  return { kind: 'method', name, description, parameters, return: { type: typeOf(member) } };
});

const element = {
  kind: 'class',
  customElement: true,
  name: CLASS_NAME,
  tagName: TAG_NAME,
  description: 'Runs one game. Every attribute is also a flag of that game.',
  attributes,
  members,
  events,
  slots: tagged('slot'),
  cssParts: tagged('csspart'),
  cssProperties: tagged('cssprop'),
};
const definition = {
  kind: 'custom-element-definition',
  name: TAG_NAME,
  declaration: { name: CLASS_NAME, module: MODULE },
};
const modules = [{ kind: 'javascript-module', path: MODULE, declarations: [element], exports: [definition] }];
writeFileSync(
  join(root, 'dist/custom-elements.json'),
  `${JSON.stringify({ schemaVersion: '2.1.0', modules }, null, 2)}\n`,
);
