import { transformSync, types } from '@babel/core';

const isFaultCall = (path, method) => new RegExp(`\\bfaults\\.${method}$`).test(path.get('callee').toString());

function foldLogical(path) {
  const { left, right, operator } = path.node;
  const [constant, other] = types.isBooleanLiteral(left) ? [left, right] : [right, left];
  if (operator === '??' || !types.isBooleanLiteral(constant)) return;
  path.replaceWith(constant.value === (operator === '||') ? constant : other);
}

function foldBranch(path) {
  const { test, consequent, alternate } = path.node;
  if (!types.isBooleanLiteral(test)) return;
  const taken = test.value ? consequent : alternate;
  if (taken) path.replaceWith(taken);
  else path.remove();
}

function foldConstant({ node, scope, parent }, remove) {
  const binding = parent.kind === 'const' && scope.path.type !== 'Program' && scope.getBinding(node.id.name);
  if (!binding || !node.init) return;
  if (types.isBooleanLiteral(node.init)) for (const use of binding.referencePaths) use.replaceWith({ ...node.init });
  if (types.isBooleanLiteral(node.init) || !binding.referenced) remove();
}

/** What is left of a fault that would shorten a list. */
const KEEPS_ALL = /\.(filter\(\w+ => true\)|slice\(0, undefined\))$/;

const visitor = {
  CallExpression(path) {
    if (isFaultCall(path, 'has')) path.replaceWith(types.booleanLiteral(false));
    else if (isFaultCall(path, 'alter')) path.replaceWith(path.node.arguments[1]);
    else if (KEEPS_ALL.test(path.toString())) path.replaceWith(path.node.callee.object);
  },
  UnaryExpression(path) {
    const { operator, argument } = path.node;
    if (operator === '!' && types.isBooleanLiteral(argument)) path.replaceWith(types.booleanLiteral(!argument.value));
  },
  LogicalExpression: foldLogical,
  'IfStatement|ConditionalExpression': foldBranch,
  VariableDeclarator: (path) => foldConstant(path, () => path.remove()),
};

/** A built file of a reference system with every seeded fault off, and without the code that only a fault needs. */
export function withoutFaults(source) {
  const options = { plugins: [{ visitor }], configFile: false, babelrc: false, comments: false };
  const { code } = transformSync(source, options);
  return code === source ? code : withoutFaults(code);
}
