// The ESLint rule against the built-ins that Prototype.js and MooTools replace or delete on a host page.

const call = (method, more = '') => `CallExpression[callee.property.name="${method}"]${more}`;

const ADVICE = {
  'MemberExpression[object.name="Array"][property.name="from"]':
    'Array.from loses its mapping function and iterables. Use times(), or spread and map.',
  [call('entries', '[arguments.length=0]')]: 'Arrays lose entries(). Use forEach, or iterate a Map itself.',
  [call('remove', '[arguments.length=0]')]: 'remove() throws for an element with no parent. Use detach().',
  [call('bind')]: 'bind() takes its arguments differently. Use an arrow function.',
  'NewExpression[callee.name="Event"]': 'Event is replaced. Use CustomEvent.',
  'NewExpression[callee.name="Request"]': 'Request is replaced. Give fetch() its address and options.',
};

export const oldLibraries = {
  create: (context) =>
    Object.fromEntries(
      Object.entries(ADVICE).map(([selector, advice]) => [
        selector,
        (node) => context.report({ node, message: `On a page with an old library, ${advice}` }),
      ]),
    ),
};
