import { type Expression, type ImportDeclaration, parse, type VariableDeclaration } from "acorn";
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

function freeze(text: MagicString, value: Expression): void {
  if (NEEDS_NO_FREEZING.includes(value.type)) return;
  // The second argument is XS's own: it freezes all that the object holds too.
  text.appendRight(value.start, "/*#__PURE__*/ Object.freeze(").appendLeft(value.end, ", true)");
}

function makeConstant(text: MagicString, { start, kind, declarations }: VariableDeclaration): void {
  text.update(start, start + kind.length, "const");
  for (const { id, init } of declarations) {
    if (!init) throw new Error(`${text.slice(id.start, id.end)} is module-level state.`);
    freeze(text, init);
  }
}

/** The linker takes the name in `import * as name` for a variable. */
function fixNamespace(text: MagicString, { specifiers, end }: ImportDeclaration): void {
  for (const { type, local } of specifiers) {
    if (type !== "ImportNamespaceSpecifier") continue;
    text.update(local.start, local.end, `${local.name}$module`);
    text.appendLeft(end, `\nconst ${local.name} = ${local.name}$module;`);
  }
}

/**
 * Makes a library module's variables constant and its tables frozen. XS's linker then leaves them
 * wholly in ROM, where it would otherwise warn, and reserve RAM in case they change.
 */
export function makePreloadable(code: string): string {
  const text = new MagicString(code);
  for (const statement of parse(code, { ecmaVersion: "latest", sourceType: "module" }).body) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type === "VariableDeclaration") makeConstant(text, node);
    if (node?.type === "ImportDeclaration") fixNamespace(text, node);
  }
  return text.toString();
}
