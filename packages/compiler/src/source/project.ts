import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute } from "node:path";
import type { AnyNode } from "acorn";
import { type Link, Module } from "./module";
import type { Binding } from "./scopes";

export const COMPILE_SPECIFIERS: string[] = ["microcalc/compile", "@microcalc/compiler/compile"];
export const MATH_SPECIFIERS: string[] = ["microcalc/math", "@microcalc/math"];

/** What an imported name stands for. */
export type Target =
  | { kind: "binding"; binding: Binding }
  | { kind: "compile" | "math"; name: string }
  | { kind: "namespace"; importer: Module; specifier: string }
  /** Its source cannot be read: it is built into the runtime, say. */
  | { kind: "opaque" };

/** What the bundler does for the compiler. */
export interface Host {
  /** The module's id, or nothing if the bundler leaves it out. */
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  watch(file: string): void;
}

/** Stops work that needs an import which is not loaded yet. */
export class PendingImport extends Error {
  constructor(
    readonly importer: Module,
    readonly specifier: string,
  ) {
    super(specifier);
  }
}

const isOurs = (specifier: string): boolean => /^@?microcalc\//.test(specifier);

export function readText(file: string): string {
  const bytes = readFileSync(file);
  const isLittle = bytes[0] === 0xff || bytes[1] === 0;
  const isBig = bytes[0] === 0xfe || bytes[0] === 0;
  return new TextDecoder(isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8").decode(bytes);
}

/** The ES module of one of our packages, for a bundler that treats them as external. */
function installedFile(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer)
      .resolve(specifier)
      .replace(/\.cjs$/, ".js");
  } catch {
    return undefined;
  }
}

/** The module being compiled and those that it needs, which are read as they are asked for. */
export class Project {
  private readonly modules = new Map<string, Module>();
  private readonly resolved = new Map<string, Module | undefined>();

  constructor(
    readonly root: Module,
    private readonly host: Host,
    /** The text of each module that the bundler has met so far. */
    private readonly met: Map<string, string>,
    private readonly parse: (id: string, text: string, isLibrary: boolean) => Module,
  ) {
    this.modules.set(root.id, root);
  }

  /** Runs `work`, loading imports and starting it again until it has all that it needs. */
  async run<Result>(work: () => Result): Promise<Result> {
    for (;;) {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof PendingImport)) throw error;
        const { importer, specifier } = error;
        this.resolved.set(`${importer.id}\n${specifier}`, await this.load(importer, specifier));
      }
    }
  }

  private async load(importer: Module, specifier: string): Promise<Module | undefined> {
    let id = await this.host.resolve(specifier, importer.id);
    if (isOurs(specifier) && !(id && isAbsolute(id))) id = installedFile(specifier, importer.file);
    id = id?.replace(/\?v=\w+$/, "");
    if (!id || !isAbsolute(id) || !/\.(m?[jt]sx?|json)$/.test(id)) return undefined;
    this.host.watch(id);
    return this.moduleAt(id, () => readText(id), importer.isLibrary || isOurs(specifier));
  }

  private moduleAt(id: string, text: () => string, isLibrary: boolean): Module | undefined {
    try {
      const module = this.modules.get(id) ?? this.parse(id, text(), isLibrary);
      this.modules.set(id, module);
      return module;
    } catch {
      // The bundler reports a file that cannot be read or parsed.
      return undefined;
    }
  }

  imported(importer: Module, specifier: string): Module | undefined {
    const key = `${importer.id}\n${specifier}`;
    if (!this.resolved.has(key)) throw new PendingImport(importer, specifier);
    return this.resolved.get(key);
  }

  /** The user's modules, of those known so far, whose text holds `word`. */
  modulesMentioning(word: string): Module[] {
    for (const [id, text] of this.met)
      if (text.includes(word)) this.moduleAt(id, () => text, false);
    return [...this.modules.values()].filter(
      ({ isLibrary, text }) => !isLibrary && text.includes(word),
    );
  }

  follow(importer: Module, { specifier, name }: Link, seen: Module[] = []): Target {
    if (name === "*") return { kind: "namespace", importer, specifier };
    if (COMPILE_SPECIFIERS.includes(specifier)) return { kind: "compile", name };
    if (MATH_SPECIFIERS.includes(specifier)) return { kind: "math", name };
    const module = this.imported(importer, specifier);
    if (!module || seen.filter((other) => other === module).length > 1) return { kind: "opaque" };
    const exported = module.exports.get(name);
    if (exported && "kind" in exported) return this.targetOf(exported, [...seen, module]);
    const links = exported
      ? [exported]
      : module.reexported.map((from) => ({ specifier: from, name }));
    // The names of microcalc/math are not listed, so it is asked last.
    links.sort(
      (a, b) =>
        Number(MATH_SPECIFIERS.includes(a.specifier)) -
        Number(MATH_SPECIFIERS.includes(b.specifier)),
    );
    for (const link of links) {
      const target = this.follow(module, link, [...seen, module]);
      if (target.kind !== "opaque") return target;
    }
    return { kind: "opaque" };
  }

  targetOf(binding: Binding, seen: Module[] = []): Target {
    const { module, kind } = binding;
    return kind === "import"
      ? this.follow(module, module.linkOf(binding), seen)
      : { kind: "binding", binding };
  }

  /** What a name, or a member of an imported namespace, stands for. */
  targetAt(module: Module, node: AnyNode): Target | undefined {
    const binding = module.scopes.bindingOf(node);
    if (binding) return this.targetOf(binding);
    if (node.type !== "MemberExpression" || node.computed || !("name" in node.property))
      return undefined;
    const object = this.targetAt(module, node.object);
    if (object?.kind !== "namespace") return undefined;
    return this.follow(object.importer, { specifier: object.specifier, name: node.property.name });
  }
}
