import { TraceMap } from "@jridgewell/trace-mapping";
import { type Identifier, type Literal, parse, type Program } from "acorn";
import { type Loader, transformSync } from "esbuild";
import { type Binding, namesIn, Scopes } from "./scopes";

/** A name that another module exports. `*` stands for that whole module. */
export interface Link {
  specifier: string;
  name: string;
}

export const nameOf = (node: Identifier | Literal): string =>
  node.type === "Identifier" ? node.name : String(node.value);

const parseModule = (code: string): Program =>
  parse(code, { ecmaVersion: "latest", sourceType: "module" });

function loaderFor(file: string): Loader {
  if (file.endsWith(".json")) return "json";
  return /\.[jt]sx$/.test(file) ? "tsx" : "ts";
}

/** A parsed source file. Its types are stripped here if no earlier plugin has done that. */
export class Module {
  /** The JavaScript that was parsed. */
  readonly code: string;
  /** From `code` to `text`, if they differ. */
  readonly strippedMap?: TraceMap;
  readonly program: Program;
  readonly scopes: Scopes;
  readonly exports: Map<string, Binding | Link> = new Map();
  /** The specifiers of its `export *` declarations. */
  readonly reexported: string[] = [];

  constructor(
    readonly id: string,
    readonly text: string,
    /** Whether it is one of microcalc's own packages, which keep the device rules. */
    readonly isLibrary: boolean = false,
  ) {
    const loader = loaderFor(this.file);
    try {
      // `f<T>(x)` parses as JavaScript too, with another meaning.
      const isAmbiguous = /\.[cm]?tsx?$/.test(this.file) && /\w<[\w.[\], ]+>\(/.test(text);
      if (loader === "json" || isAmbiguous) throw new SyntaxError();
      this.program = parseModule(text);
      this.code = text;
    } catch {
      const { code, map } = transformSync(text, {
        loader,
        format: loader === "json" ? "esm" : undefined,
        target: "es2022",
        charset: "utf8",
        sourcemap: "external",
        sourcefile: this.file,
        logLevel: "silent",
      });
      this.program = parseModule(code);
      this.code = code;
      this.strippedMap = new TraceMap(map);
    }
    this.scopes = new Scopes(this, this.program);
    this.collectExports();
  }

  /** The id without the query that Vite may add. */
  get file(): string {
    return this.id.replace(/\?[^/\\]*$/, "");
  }

  get imports(): Binding[] {
    return [...this.scopes.declaredIn(this.program)].filter(({ kind }) => kind === "import");
  }

  linkOf({ declaration }: Binding): Link {
    const { source } = this.scopes.parentOf(declaration) as { source: Literal };
    const specifier = String(source.value);
    if (declaration.type === "ImportSpecifier") {
      return { specifier, name: nameOf(declaration.imported) };
    }
    return { specifier, name: declaration.type === "ImportDefaultSpecifier" ? "default" : "*" };
  }

  exportedNames(binding: Binding): string[] {
    return [...this.exports].filter(([, target]) => target === binding).map(([name]) => name);
  }

  private collectExports(): void {
    const add = (name: string, local: Identifier | Literal): void => {
      const binding = this.scopes.bindingOf(local);
      if (binding) this.exports.set(name, binding);
    };
    for (const node of this.program.body) {
      if (node.type === "ExportAllDeclaration") {
        const specifier = String(node.source.value);
        if (node.exported) this.exports.set(nameOf(node.exported), { specifier, name: "*" });
        else this.reexported.push(specifier);
      } else if (node.type === "ExportNamedDeclaration") {
        const { declaration, source } = node;
        const declarators =
          declaration && "declarations" in declaration ? declaration.declarations : [declaration];
        for (const id of declarators.flatMap((part) => namesIn(part?.id))) add(id.name, id);
        for (const { local, exported } of node.specifiers) {
          if (!source) add(nameOf(exported), local);
          else
            this.exports.set(nameOf(exported), {
              specifier: String(source.value),
              name: nameOf(local),
            });
        }
      } else if (node.type === "ExportDefaultDeclaration") {
        const { declaration } = node;
        if (declaration.type === "FunctionDeclaration" && declaration.id) {
          add("default", declaration.id);
        } else {
          this.exports.set("default", {
            name: "default",
            module: this,
            declaration: node,
            kind: "lexical",
            scope: this.program,
            references: [],
            assignments: [],
          });
        }
      }
    }
  }
}
