import { relative } from "node:path";
import { CompileError } from "./errors";
import { isUnforeseen } from "./evaluate/changes";
import type { Aggregate } from "./evaluate/values";
import type { Project } from "./source/project";
import type { Binding } from "./source/scopes";
import { findImportedWrites } from "./source/writes";

/** An exported object whose contents went into compiled code. */
export interface Folded {
  binding: Binding;
  value: Aggregate;
}

export const mayImport = (text: string, { binding }: Folded): boolean =>
  binding.module
    .exportedNames(binding)
    .some((name) => text.includes(name === "default" ? "import" : name));

/** Stops the build if a module that was not known yet writes to what has been taken as constant. */
export function refuseLateWrites(project: Project, { binding, value }: Folded): void {
  const write = findImportedWrites(project, binding).find(
    ({ kind, path }) => kind === "set" && isUnforeseen(value, path),
  );
  if (!write) return;
  const file = relative(process.cwd(), binding.module.file);
  throw new CompileError(
    `This changes \`${binding.name}\`, but a compiled function has taken its contents as constants. Change it through a function in ${file}, or pass it to the compiled function as a parameter.`,
    write.site,
  );
}
