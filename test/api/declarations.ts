import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../../scripts/build/workspace";

export interface Declaration {
  name: string;
  isExported: boolean;
  isValue: boolean;
  /** Its text, with the comments on its members. */
  signature: string;
  /** Its text, without any comment. */
  bare: string;
  comment: string;
}

const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** What follows `microcalc/` in each import that has types. */
export const MODULES = Object.keys(exports)
  .filter((path) => path !== "." && exports[path].import?.types)
  .map((path) => path.slice(2));

const printer = ts.createPrinter({ removeComments: true });

function commentOf(node: ts.Node): string {
  const text = ts.getJSDocCommentsAndTags(node).at(-1)?.getText() ?? "";
  return text
    .replace(/^\/\*\*|\*\/$/g, "")
    .replace(/^ *\* ?/gm, "")
    .trim();
}

/** The top-level declarations of a module's published types, and the names that it passes on. */
export function declarationsOf(module: string): { declarations: Declaration[]; links: string[] } {
  const path = join(ROOT, exports[`./${module}`].import.types);
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  const print = (node: ts.Node) => printer.printNode(ts.EmitHint.Unspecified, node, file);

  const publicNames = new Map<string, string>();
  const links: string[] = [];
  for (const statement of file.statements.filter(ts.isExportDeclaration)) {
    if (statement.moduleSpecifier) links.push(print(statement));
    for (const { name, propertyName } of (statement.exportClause as ts.NamedExports)?.elements ??
      []) {
      if (name.text === "default") links.push(`export default ${propertyName?.text};`);
      else publicNames.set((propertyName ?? name).text, name.text);
    }
  }

  const declarations = file.statements.flatMap((statement) => {
    const named = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations[0]
      : statement;
    const local = (named as ts.NamedDeclaration).name?.getText();
    if (!local) return [];
    const name = publicNames.get(local) ?? local;
    const tidy = (text: string) =>
      text.replace(/^(export )?(declare )?/, "").replace(local, () => name);
    return {
      name,
      isExported: publicNames.has(local) || statement.getText().startsWith("export "),
      isValue: ts.isVariableStatement(statement) || ts.isFunctionDeclaration(statement),
      signature: tidy(statement.getText()),
      bare: tidy(print(statement)),
      comment: commentOf(named),
    };
  });
  declarations.sort((a, b) => a.name.localeCompare(b.name, "en"));
  return { declarations, links };
}
