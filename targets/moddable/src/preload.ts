import { type Expression, parse, type VariableDeclaration } from "acorn";
import MagicString from "magic-string";

/** Expressions that make no object, or only name one that is frozen where it is made. */
const NEEDS_NO_FREEZING = [
  "ArrowFunctionExpression",
  "BinaryExpression",
  "FunctionExpression",
  "Identifier",
  "Literal",
  "MemberExpression",
  "UnaryExpression",
];

function moduleVariables(code: string): VariableDeclaration[] {
  return parse(code, { ecmaVersion: "latest", sourceType: "module" })
    .body.map((node) => (node.type === "ExportNamedDeclaration" ? node.declaration : node))
    .filter((node) => node?.type === "VariableDeclaration");
}

function freeze(text: MagicString, value: Expression): void {
  if (NEEDS_NO_FREEZING.includes(value.type)) return;
  // The second argument is XS's own: it freezes all that the object holds too.
  text.appendRight(value.start, "/*#__PURE__*/ Object.freeze(").appendLeft(value.end, ", true)");
}

/**
 * Makes a library module's variables constant and its tables frozen. XS's linker then leaves them
 * wholly in ROM, where it would otherwise warn, and reserve RAM in case they change.
 */
export function makePreloadable(code: string): string {
  const text = new MagicString(code);
  for (const { start, kind, declarations } of moduleVariables(code)) {
    text.update(start, start + kind.length, "const");
    for (const { id, init } of declarations) {
      if (!init) throw new Error(`${code.slice(id.start, id.end)} is module-level state.`);
      freeze(text, init);
    }
  }
  return text.toString();
}
