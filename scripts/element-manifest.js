// Writes dist/custom-elements.json, which editors read to complete the element's attributes and events.
// The tags on the element's class and the members of its public interface are the only source.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './lib/compile.js';

const [CLASS_NAME, TAG_NAME, MODULE] = ['GameCanvasElement', 'game-canvas', 'dist/lib/src/entries/element.js'];

const read = (file) => readFileSync(join(root, 'elements', file), 'utf8');
const tags = [...read('game-canvas.ts').matchAll(/^ \* @(\w+) (?:\{(.+?)\} )?(\S+) - (.+)$/gm)];
const declarations = read('interface.ts') + read('frame/interface.ts');
const types = ts.createSourceFile('interface.ts', declarations, ts.ScriptTarget.Latest, true);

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

function describeMember(member) {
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
}

const members = [...membersOf(CLASS_NAME), ...membersOf('GameCanvasAttributes')].map(describeMember);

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

// The frame has all that the canvas has but a game by name, and an attribute for each member of its own.
const frameMembers = membersOf('GameFrameElement')
  .map(describeMember)
  .map((member) => ({ ...member, attribute: member.name.replace(/[A-Z]/g, '-$&').toLowerCase() }));
const isShared = ({ name }) => name !== 'game';
const frame = {
  ...element,
  name: 'GameFrameElement',
  tagName: 'game-frame',
  description: 'Runs one game that the page does not trust, in a frame with no origin.',
  attributes: [
    ...attributes.filter(isShared),
    ...frameMembers.map(({ attribute, name, description }) => ({ name: attribute, description, fieldName: name })),
  ],
  members: [...members.filter(isShared), ...frameMembers],
  cssParts: element.cssParts.filter(({ name }) => name !== 'canvas'),
};

const moduleOf = (declaration, path) => ({
  kind: 'javascript-module',
  path,
  declarations: [declaration],
  exports: [
    {
      kind: 'custom-element-definition',
      name: declaration.tagName,
      declaration: { name: declaration.name, module: path },
    },
  ],
});
const modules = [moduleOf(element, MODULE), moduleOf(frame, 'dist/lib/src/entries/frame.js')];
writeFileSync(
  join(root, 'dist/custom-elements.json'),
  `${JSON.stringify({ schemaVersion: '2.1.0', modules }, null, 2)}\n`,
);
