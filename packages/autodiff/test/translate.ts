import { parseExpressionAt } from "acorn";

const OPERATIONS: Record<string, string> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "<": "less",
  "<=": "lessOrEqual",
  ">": "greater",
  ">=": "greaterOrEqual",
  "===": "equal",
  "!==": "notEqual",
};

function tracked(node: any, variables: string[]): string {
  const call = (name: string, operands: any[]) =>
    `ad.${name}(${operands.map((operand) => tracked(operand, variables))},t)`;
  switch (node.type) {
    case "Identifier":
      return `x[${variables.indexOf(node.name)}]`;
    case "Literal":
      return `ad.constant(${node.raw},t)`;
    case "MemberExpression":
      return `ad.constant(Math.${node.property.name},t)`;
    case "UnaryExpression":
      return call("negate", [node.argument]);
    case "BinaryExpression":
      return call(OPERATIONS[node.operator], [node.left, node.right]);
    case "CallExpression":
      return call(node.callee.property.name, node.arguments);
    case "ConditionalExpression": {
      const parts = [node.test, node.consequent, node.alternate];
      const [test, yes, no] = parts.map((part) => tracked(part, variables));
      return `(${test}?${yes}:${no})`;
    }
    default:
      throw new Error(`No tracked form for ${node.type}`);
  }
}

/**
 * The source of `function (x, t, ad)`, which computes a formula, or a list of them, on the tracked
 * numbers `x` with the tracker `t` and the package `ad`.
 */
export function translate(formulas: string | string[], variables: string[]) {
  const one = (text: string) => tracked(parseExpressionAt(text, 0, { ecmaVersion: 5 }), variables);
  const result = Array.isArray(formulas) ? `[${formulas.map(one)}]` : one(formulas);
  return `function (x, t, ad) { return ${result}; }`;
}
