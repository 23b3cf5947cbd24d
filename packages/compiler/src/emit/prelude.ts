import { type Helper, HELPERS } from "./helpers";
import { formatKey, formatPrimitive, freshName } from "./text";

/** The declarations that a module's compiled functions share. */
export class Prelude {
  readonly lines: string[] = [];
  private readonly names = new Map<string, string>();
  private readonly taken: Set<string>;

  constructor(moduleNames: Set<string>) {
    this.taken = new Set(moduleNames);
  }

  /** Each name starts with `$`, so that it cannot meet a parameter or a local of generated code. */
  private declare(wanted: string, declaration: (name: string) => string): string {
    const key = `${wanted} ${declaration("")}`;
    if (!this.names.has(key)) {
      const name = freshName(`$${wanted}`, this.taken);
      this.names.set(key, name);
      this.lines.push(declaration(name));
    }
    return this.names.get(key) as string;
  }

  /** On XS, looking up `Math` and then the function costs as much as two multiplications. */
  mathFunction(name: string): string {
    return this.declare(name, (alias) => `var ${alias} = Math.${name};`);
  }

  imported(name: string, specifier: string): string {
    const wanted = formatKey(name) === name ? name : "import";
    return this.declare(
      wanted,
      (alias) => `import { ${formatKey(name)} as ${alias} } from ${formatPrimitive(specifier)};`,
    );
  }

  table(text: string): string {
    return this.declare("table", (name) => `var ${name} = ${text};`);
  }

  helper(helper: Helper, autodiff: (name: string) => string): string {
    return this.declare(helper, (name) => HELPERS[helper](name, autodiff));
  }
}
