/** The names under which a module has the exports of microcalc/autodiff. */
type Imports = (name: string) => string;

export type Helper = "pad" | "overlap" | "spare" | "empty" | "decide" | "renew" | "forward";

/** What generated code may need beside it: the declaration of each, given its name. */
export const HELPERS: Record<Helper, (name: string, autodiff: Imports) => string> = {
  // Spreads a matrix in place over a larger one, from its last entry, and fills the rest with zeros.
  pad: (name) => `function ${name}(out, lines, length, newLines, newLength) {
  var at = newLines * newLength, line, place;
  if (out.length < at) return;
  while (at--) {
    place = at % newLength;
    line = (at - place) / newLength;
    out[at] = line < lines && place < length ? out[line * length + place] : 0;
  }
}`,
  overlap: (name) => `function ${name}(out, input) {
  return !!input && (out.buffer ? out.buffer === input.buffer : out === input);
}`,
  spare: (name) => `var ${name} = [];`,
  empty: (name) => `var ${name} = [];`,
  // The comparison is for a replay to check. After a failure, 0 is an index that cannot throw.
  decide: (name, autodiff) => `function ${name}(x, tracker) {
  var value = ${autodiff("readValue")}(x, tracker);
  ${autodiff("equal")}(x, ${autodiff("constant")}(value, tracker), tracker);
  return tracker.status.ok ? value : 0;
}`,
  renew: (name, autodiff) => `function ${name}(x, tracker) {
  return x && ${autodiff("subtract")}(x, ${autodiff("constant")}(0, tracker), tracker);
}`,
  // On XS, a string literal in a function may allocate each time that it is reached.
  forward: (name) => `var ${name} = "forward";`,
};
