import { isAbsolute } from "node:path";
import { type Compiled, compileModule } from "./compile-module";
import { CompileError } from "./errors";
import { type Folded, mayImport, refuseLateWrites } from "./late-writes";
import { report, type Report } from "./report";
import { Module } from "./source/module";
import { COMPILE_SPECIFIERS, type Host, Project } from "./source/project";

/** The part of a plugin's context that Rollup and Vite have in common. */
interface Context {
  resolve(specifier: string, importer: string): Promise<{ id: string } | null>;
  addWatchFile(file: string): void;
  getCombinedSourcemap(): unknown;
  warn(log: { message: string }): void;
  error(log: { message: string }): never;
}

/** A plugin for Rollup, Vite and Vitest. */
export interface MicrocalcPlugin {
  name: string;
  buildStart(): void;
  transform(
    this: Context,
    code: string,
    id: string,
  ): Promise<{
    code: string;
    map: { version: number; sources: string[]; names: string[]; mappings: string };
  } | null>;
}

const isScript = (id: string): boolean => /\.[cm]?[jt]sx?(\?.*)?$/i.test(id) || id.startsWith("\0");
const isUsersFile = (id: string): boolean => isAbsolute(id) && !/[\\/]node_modules[\\/]/.test(id);

function hostFor(context: Context): Host {
  return {
    // The bundler reports an import that cannot be resolved when it comes to it.
    resolve: (specifier, importer) =>
      context.resolve(specifier, importer).then(
        (found) => found?.id,
        () => undefined,
      ),
    watch: (file) => context.addWatchFile(file),
  };
}

/** Compiles again if a module that may write to what was folded has been met in the meantime. */
async function compileSettled(
  project: Project,
  met: Map<string, string>,
): Promise<Compiled | undefined> {
  for (;;) {
    const known = met.size;
    const compiled = await compileModule(project);
    const newcomers = [...met.values()].slice(known);
    const isInDoubt = compiled?.folded.some((each) =>
      newcomers.some((text) => mayImport(text, each)),
    );
    if (!isInDoubt) return compiled;
  }
}

/**
 * The plugin that replaces each call to `microcalc/compile` with generated code. It reads
 * TypeScript as well as JavaScript, so it may stand anywhere in the list of plugins.
 *
 * @example
 * import microcalc from "microcalc/rollup";
 * export default { input: "main.ts", plugins: [microcalc()] };
 */
export function microcalc(): MicrocalcPlugin {
  const met = new Map<string, string>();
  const folded = new Map<string, Folded[]>();
  const parsed = new Map<string, Module>();

  function parse(id: string, text: string, isLibrary: boolean): Module {
    let module = parsed.get(id);
    if (module?.text !== text || module.isLibrary !== isLibrary)
      module = new Module(id, text, isLibrary);
    parsed.set(id, module);
    return module;
  }

  function parseIfValid(id: string, text: string): Module | undefined {
    try {
      return parse(id, text, false);
    } catch {
      // The bundler reports syntax errors better.
      return undefined;
    }
  }

  return {
    name: "microcalc",
    buildStart() {
      folded.clear();
    },
    async transform(code, id) {
      if (!isScript(id)) return null;
      if (isUsersFile(id)) met.set(id, code);
      folded.delete(id);
      const atRisk = (): Folded[] =>
        isUsersFile(id) ? [...folded.values()].flat().filter((each) => mayImport(code, each)) : [];
      const hasCalls = COMPILE_SPECIFIERS.some((specifier) => code.includes(specifier));
      const module = hasCalls || atRisk().length > 0 ? parseIfValid(id, code) : undefined;
      if (!module) return null;

      const project = new Project(module, hostFor(this), met, parse);
      const place = ({ message, site }: CompileError): Report =>
        report(message, site ?? { module, node: module.program }, module, () =>
          this.getCombinedSourcemap(),
        );
      try {
        for (const each of atRisk()) await project.run(() => refuseLateWrites(project, each));
        const compiled = await compileSettled(project, met);
        if (!compiled) return null;
        folded.set(id, compiled.folded);
        const warnings = new Map(compiled.warnings.map((warning) => [warning.site.node, warning]));
        for (const warning of warnings.values()) this.warn(place(warning as CompileError));
        return { code: compiled.code, map: compiled.map };
      } catch (error) {
        if (!(error instanceof CompileError)) throw error;
        return this.error(place(error));
      }
    },
  };
}
