import type { AnyNode } from "acorn";
import { compileCall } from "./compile-call";
import { Prelude } from "./emit/prelude";
import { CompileError, type Warning } from "./errors";
import { Machine } from "./evaluate/machine";
import type { Folded } from "./late-writes";
import { type Replacement, rewrite, type Rewritten } from "./rewrite";
import type { Module } from "./source/module";
import { COMPILE_SPECIFIERS, type Project } from "./source/project";

export interface Compiled extends Rewritten {
  warnings: Warning[];
  folded: Folded[];
}

function compileImports(module: Module): AnyNode[] {
  const declarations = module.program.body.filter(
    (node) => "source" in node && COMPILE_SPECIFIERS.includes(String(node.source?.value)),
  );
  const reexport = declarations.find(({ type }) => type !== "ImportDeclaration");
  if (!reexport) return declarations;
  throw new CompileError(
    "Build-time functions cannot be exported again. Import them from microcalc/compile wherever they are called.",
    { module, node: reexport },
  );
}

/** The calls to microcalc/compile that are not inside another. */
function outermostCalls(module: Module): AnyNode[] {
  const { scopes } = module;
  const names = module.imports.filter((binding) =>
    COMPILE_SPECIFIERS.includes(module.linkOf(binding).specifier),
  );
  const uses = names.flatMap((binding) =>
    binding.references.map((name) =>
      module.linkOf(binding).name === "*" ? scopes.parentOf(name) : name,
    ),
  );
  const callOf = (use: AnyNode): AnyNode | undefined => {
    const parent = scopes.parentOf(use);
    return parent.type === "CallExpression" && parent.callee === use ? parent : undefined;
  };
  const calls = new Set(uses.map(callOf));
  return uses
    .filter((use) => !scopes.enclosing(callOf(use) ?? use, (above) => calls.has(above)))
    .sort((a, b) => a.start - b.start)
    .map((use) => {
      const call = callOf(use);
      if (call) return call;
      throw new CompileError(
        "A build-time function does not exist at run time, so it can only be called. Call it by its name, as in `derivativeOf(f)`.",
        { module, node: use },
      );
    });
}

/** Replaces each build-time call of the project's root module. */
export async function compileModule(project: Project): Promise<Compiled | undefined> {
  const module = project.root;
  const imports = compileImports(module);
  if (imports.length === 0) return undefined;
  const prelude = new Prelude(module.scopes.names);
  const replacements: Replacement[] = [];
  const warnings: Warning[] = [];
  const folded: Folded[] = [];
  for (const call of outermostCalls(module)) {
    await project.run(() => {
      const machine = new Machine(project, { module, node: call });
      replacements.push({ call, lines: compileCall(machine, prelude) });
      warnings.push(...machine.warnings);
      for (const [binding, value] of machine.folded) folded.push({ binding, value });
    });
  }
  return { ...rewrite(module, imports, replacements, prelude.lines), warnings, folded };
}
