import { formatKey, formatPrimitive, freshName } from "./text";

/** Spreads a matrix in place over a larger one, from its last entry, and fills the rest with zeros. */
const PAD = `(out, lines, length, newLines, newLength) {
  var at = newLines * newLength, line, place;
  if (out.length < at) return;
  while (at--) {
    place = at % newLength;
    line = (at - place) / newLength;
    out[at] = line < lines && place < length ? out[line * length + place] : 0;
  }
}`;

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
    const key = declaration("");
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

  pad(): string {
    return this.declare("pad", (name) => `function ${name}${PAD}`);
  }
}
