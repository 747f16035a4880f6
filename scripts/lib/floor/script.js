// Finds the built-ins and Web APIs that a script uses. TypeScript's checker tells `list.with()` from `signal.with()`.
import ts from 'typescript';
import { cssFeatures, declarationFeatures } from './css.js';
import { data, entryOf, isKnown, lacking } from './support.js';

const INSTANCES = ['Array', 'TypedArray', 'ArrayBuffer', 'String', 'Set', 'Map', 'Promise', 'RegExp', 'Number'];

const kebab = (name) => name.replace(/[A-Z]|^webkit/g, (start) => `-${start.toLowerCase()}`);
const textOf = (node) => (node && ts.isStringLiteralLike(node) ? node.text : '');

/** From the name of an interface in TypeScript's library to its name in the data. */
const dataName = (name) =>
  name
    .replace(/^Readonly|Constructor$/, '')
    .replace(/^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/, 'TypedArray')
    .replace(/^IteratorObject$/, 'Iterator');

const memberFeatures = (owner, member) => [
  `javascript.builtins.${dataName(owner)}.${member}`,
  `javascript.builtins.Intl.${dataName(owner)}.${member}`,
  `api.${owner}.${member}`,
  `api.${owner}.${member.replace(/^on(.*)/, '$1_event')}`,
];

/** Where a value has no type, as in a library, a method counts if no built-in at the floor has one of that name. */
function untypedMethod(name) {
  const features = INSTANCES.map((owner) => `javascript.builtins.${owner}.${name}`);
  const known = features.filter(isKnown);
  return known.every((feature) => lacking(feature).length) ? known[0] : undefined;
}

function eventFeature(type) {
  const known = Object.keys(data.api)
    .map((owner) => `api.${owner}.${type}_event`)
    .filter(isKnown);
  return known.find((feature) => lacking(feature).length === 0) ?? known[0];
}

function patternFeatures(pattern, flags) {
  const groups = [...pattern.matchAll(/\(\?<(\w+)>/g)].map(([, name]) => name);
  return [
    flags.includes('v') && 'javascript.builtins.RegExp.unicodeSets',
    /(?<!\\)\(\?[ims-]+:/.test(pattern) && 'javascript.regular_expressions.modifier',
    new Set(groups).size < groups.length &&
      'javascript.regular_expressions.named_capturing_group.duplicate_named_capturing_groups',
  ];
}

/** Gives a function that lists the features that one node of the program uses. */
export function featureFinder(program) {
  const checker = program.getTypeChecker();
  const isBuiltIn = (symbol) =>
    symbol?.declarations?.some((declaration) => program.isSourceFileDefaultLibrary(declaration.getSourceFile()));

  /** The names of a type and all that it extends. The data lists a mixin's members under the interfaces that have it. */
  function lineage(type) {
    if (type.isUnionOrIntersection()) return type.types.flatMap(lineage);
    const apparent = checker.getApparentType(type);
    const declared = apparent.target ?? apparent;
    const bases = declared.isClassOrInterface?.() ? checker.getBaseTypes(declared) : [];
    return [declared.symbol?.name ?? 'Array', ...bases.flatMap(lineage)];
  }

  const typeOf = (node) => checker.getNonNullableType(checker.getTypeAtLocation(node));
  const isStyle = (node) => node && lineage(typeOf(node)).includes('CSSStyleDeclaration');

  const globalFeature = (name) => [`javascript.builtins.${name}`, `api.${name}`, `api.Window.${name}`].find(isKnown);

  function memberFeature(owner, name) {
    const type = typeOf(owner);
    const ownerName = owner.getText();
    if (/^(window|self|globalThis)$/.test(ownerName)) return globalFeature(name);
    const statics = ts.isIdentifier(owner) && isBuiltIn(checker.getSymbolAtLocation(owner));
    const features = statics ? [`api.${ownerName}.${name}_static`, `javascript.builtins.${ownerName}.${name}`] : [];
    if (type.flags & ts.TypeFlags.Any) return ts.isCallExpression(owner.parent.parent) && untypedMethod(name);
    // A member of the project's own hides nothing built in, but one that a cast adds to a built-in type is a use.
    const owners = lineage(type).filter((each) => isBuiltIn(checker.resolveName(each, undefined, ts.SymbolFlags.Type)));
    const member = checker.getApparentType(type).getProperty(name);
    if (!isBuiltIn(member) && !isBuiltIn(type.symbol) && !type.isUnionOrIntersection()) return features.find(isKnown);
    if (member && !isBuiltIn(member) && type.isUnion()) return undefined;
    return [...features, ...owners.flatMap((each) => memberFeatures(each, name))].find(isKnown);
  }

  function featureOf(node) {
    if (ts.isPropertyAccessExpression(node)) return memberFeature(node.expression, node.name.text);
    if (ts.isElementAccessExpression(node) && textOf(node.argumentExpression)) {
      return memberFeature(node.expression, node.argumentExpression.text);
    }
    if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      return memberFeature(node.parent.parent.initializer ?? node.parent, (node.propertyName ?? node.name).getText());
    }
    if (ts.isIdentifier(node) && node.parent.name !== node && node.parent.propertyName !== node) {
      const feature = globalFeature(node.text);
      const symbol = feature && checker.getSymbolAtLocation(node);
      return (!symbol?.declarations || isBuiltIn(symbol)) && feature;
    }
    return undefined;
  }

  /** Options and strings that the data lists under a function, such as `focus({ focusVisible })`. */
  function argumentFeatures({ expression, arguments: args = [] }, isNew) {
    const callee = featureOf(expression);
    const feature = isNew && callee ? `${callee}.${callee.split('.').at(-1)}` : callee;
    if (!feature || !isKnown(feature)) return [];
    const names = args.flatMap((arg) =>
      ts.isObjectLiteralExpression(arg) ? arg.properties.map(({ name }) => name?.getText()) : textOf(arg),
    );
    const isGiven = (key) =>
      names.includes(/^(?:(?:options|init)_)?([^_]+)_(?:parameter|option|context)$/.exec(key)?.[1] ?? key);
    return [
      feature,
      ...Object.keys(entryOf(feature))
        .filter(isGiven)
        .map((key) => `${feature}.${key}`),
    ];
  }

  function callFeatures(node) {
    const [first, second] = node.arguments ?? [];
    const name = node.expression.name?.text ?? node.expression.text;
    const features = argumentFeatures(node, ts.isNewExpression(node));
    if (/^(addEventListener|listen|on)$/.test(name)) {
      features.push(eventFeature(textOf(first) || textOf(second)));
    } else if (name === 'RegExp') {
      features.push(...patternFeatures(textOf(first), textOf(second)));
    } else if (name === 'setProperty') {
      features.push(...declarationFeatures(textOf(first), textOf(second)));
    } else if (name === 'assign' && second?.properties) {
      for (const { name, initializer } of second.properties.filter(({ name }) => name?.text)) {
        if (isStyle(first)) features.push(...declarationFeatures(kebab(name.text), textOf(initializer)));
        else features.push(memberFeature(first, name.text));
      }
    }
    return features;
  }

  function otherFeatures(node) {
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return callFeatures(node);
    if (ts.isRegularExpressionLiteral(node)) return patternFeatures(node.text, node.text.split('/').at(-1));
    if (ts.isImportAttributes(node)) return ['javascript.statements.import.import_attributes'];
    if (ts.isForOfStatement(node) && node.awaitModifier) {
      return lineage(typeOf(node.expression)).map((owner) => `api.${owner}.@@asyncIterator`);
    }
    if (ts.isPropertyAccessExpression(node) && isStyle(node.expression)) {
      return declarationFeatures(kebab(node.name.text), textOf(node.parent.right));
    }
    return [];
  }

  return (node) =>
    [featureOf(node), ...otherFeatures(node)]
      .filter((feature) => feature && isKnown(feature))
      .map((feature) => ({ feature, offset: 0 }));
}

/** The CSS features in a string or a template, with offsets from its start. */
export function stringFeatures(node) {
  if (!ts.isStringLiteralLike(node) && !ts.isTemplateExpression(node)) return [];
  // What a template inserts is most often a number, which a unit may follow.
  const text = node.getText().replace(/\$\{[^{}]*\}/g, (insert) => '0'.repeat(insert.length));
  return [...cssFeatures(text.slice(1, -1))].map((use) => ({ ...use, offset: use.offset + 1 }));
}
