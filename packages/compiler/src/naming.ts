import type { Helper } from "./emit/helpers";
import type { Prelude } from "./emit/prelude";
import type { Naming } from "./emit/translate";
import { CompileError } from "./errors";
import type { Machine } from "./evaluate/machine";
import type { Node } from "./graph/node";
import { GLOBAL_PREDICATES } from "./graph/operators";
import type { Module } from "./source/module";
import { MATH_SPECIFIERS } from "./source/project";

function specifiersOf(module: Module): string[] {
  return module.imports.map((binding) => module.linkOf(binding).specifier);
}

/** microcalc/math as this module can import it: through the same package as the compiler. */
function mathSpecifier(module: Module): string {
  const specifiers = specifiersOf(module);
  const own = specifiers.find((specifier) => MATH_SPECIFIERS.includes(specifier));
  return own ?? MATH_SPECIFIERS[specifiers.includes("microcalc/compile") ? 0 : 1];
}

function autodiffSpecifier(module: Module): string {
  const specifiers = specifiersOf(module);
  const own = specifiers.find((specifier) => /^@?microcalc\/autodiff$/.test(specifier));
  return own ?? `${specifiers.includes("microcalc/compile") ? "" : "@"}microcalc/autodiff`;
}

/** Names for all that a compiled function needs from outside, as seen from where it will stand. */
export function namingFor(machine: Machine, prelude: Prelude, assigned: Set<Node>): Naming {
  const { root } = machine;
  const meaningOf = (name: string): unknown => root.module.scopes.lookUp(name, root.node);
  const global = (name: string): string => {
    if (!meaningOf(name)) return name;
    throw new CompileError(
      `The compiled code needs the global \`${name}\`, which a variable hides here. Rename the variable.`,
      root,
    );
  };

  const autodiff = (name: string): string => prelude.imported(name, autodiffSpecifier(root.module));
  const helper = (name: Helper): string => prelude.helper(name, autodiff);

  function input(node: Node): string {
    const external = machine.externals.get(node);
    if (!external) return global(String(node.value));
    if ("table" in external) return prelude.table(external.table);
    if ("helper" in external) return helper(external.helper);
    const { binding, site, why } = external;
    const { name, module } = binding;
    if (meaningOf(name) === binding) return name;
    const [exported] = module.exportedNames(binding);
    if (exported && module !== root.module && !assigned.has(node))
      return prelude.imported(exported, module.id);
    const advice =
      module === root.module
        ? "Declare it where the compiled function can see it, under a name that nothing hides"
        : assigned.has(node)
          ? "Compile the function in that module, or keep the value in an exported object"
          : "Export it from its module, or pass it as a parameter";
    throw new CompileError(
      `\`${name}\` is needed at run time, because ${why}, but the compiled function cannot reach it. ${advice}.`,
      site,
    );
  }

  function callee(node: Node): string {
    const name = String(node.value);
    if (name === "overlap") return helper(name);
    if (name in GLOBAL_PREDICATES) return global(name);
    if (node.isPortable) return prelude.imported(name, mathSpecifier(root.module));
    global("Math");
    return prelude.mathFunction(name);
  }

  return { input, callee, helper, autodiff };
}
