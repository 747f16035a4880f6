// The ESLint rule that keeps what a model may use the same in every JavaScript engine.

const APPROXIMATE = /^(a?(sin|cos|tan)h?|atan2|cbrt|exp|expm1|hypot|log(2|10|1p)?|pow)$/;

/** Such as `2 ** 32`, which every engine gets right. */
const isPowerOfTwo = ({ left, right }) => left.value === 2 && Number.isInteger(right.value);

export const exactMath = {
  create(context) {
    const report = (node, what, instead) =>
      context.report({ node, message: `${what} differs between engines. Use ${instead} from src/math/exact.` });
    return {
      'Identifier[name="Math"]'(node) {
        const { parent } = node;
        if (parent.type === 'TSTypeQuery') return;
        const name = parent.object === node && !parent.computed ? parent.property.name : undefined;
        if (!name) report(node, 'Much of Math', 'the functions');
        else if (APPROXIMATE.test(name)) report(parent, `Math.${name}`, name);
      },
      ':matches([operator="**"], [operator="**="])'(node) {
        if (!isPowerOfTwo(node)) report(node, node.operator, 'a product, or pow');
      },
    };
  },
};
