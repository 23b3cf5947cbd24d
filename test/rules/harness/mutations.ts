// Runs on the device. A mutation spoils one thing in a fresh list of arguments.

export interface Mutation {
  title: string;
  apply(args: any[]): void;
  /** An argument that now shares memory with an output, and so may change. */
  shared?: number;
}

const NUMBERS = [NaN, Infinity, -Infinity, -1, 0, 1.5, 1e9, 1e300];
const ENTRIES = [NaN, Infinity, -Infinity, -1.5, 1e300];
const MAX_DEPTH = 2;

export const isList = (value) =>
  Array.isArray(value) || value instanceof Float64Array || value instanceof Float32Array;

const isRecord = (value) => typeof value === "object" && value !== null && !("length" in value);

function resized(list, length) {
  const copy = Array.isArray(list) ? [] : new Float64Array(length);
  for (let index = 0; index < length; index++) copy[index] = list[index % list.length];
  return copy;
}

function replacing(path, title, replace): Mutation {
  return {
    title: "argument " + path.join(".") + " " + title,
    apply(args) {
      let parent = args;
      for (let depth = 0; depth < path.length - 1; depth++) parent = parent[path[depth]];
      const key = path[path.length - 1];
      parent[key] = replace(parent[key]);
    },
  };
}

function withEntry(list, index, entry) {
  const copy = resized(list, list.length);
  copy[index] = entry;
  return copy;
}

function addForList(list, path, isOutput, all: Mutation[]) {
  if (list.length === 0) return;
  all.push(replacing(path, "empty", (old) => resized(old, 0)));
  all.push(replacing(path, "too short", (old) => resized(old, old.length - 1)));
  all.push(replacing(path, "too long", (old) => resized(old, old.length + 1)));
  if (typeof list[0] !== "number") return addFor(list[0], path.concat([0]), isOutput, all);
  if (resized(list, list.length).every((entry) => typeof entry === "number")) {
    all.push(replacing(path, "a Float32Array", (old) => new Float32Array(old)));
  }
  (isOutput ? [NaN] : ENTRIES).forEach((entry, turn) => {
    const index = turn % 2 ? list.length - 1 : 0;
    all.push(replacing(path, "holds " + entry, (old) => withEntry(old, index, entry)));
  });
}

function addFor(value, path, isOutput, all: Mutation[]) {
  if (typeof value === "number") {
    NUMBERS.forEach((number) => all.push(replacing(path, "is " + number, () => number)));
  } else if (typeof value === "function") {
    [NaN, Infinity].forEach((number) =>
      all.push(replacing(path, "returns " + number, () => () => number)),
    );
  } else if (path.length > MAX_DEPTH) return;
  else if (isList(value)) addForList(value, path, isOutput, all);
  else if (isRecord(value) && !("ok" in value)) {
    Object.keys(value).forEach((key) => addFor(value[key], path.concat([key]), isOutput, all));
  }
}

const areAlike = (a, b) =>
  isList(a)
    ? isList(b) && typeof a[0] === typeof b[0]
    : isRecord(a) && isRecord(b) && Object.keys(a).join() === Object.keys(b).join();

function addAliases(args, output, input, all: Mutation[]) {
  const title = "argument " + input + " shares argument " + output;
  const share = (apply) => all.push({ title, shared: input, apply });
  const [written, read] = [args[output], args[input]];
  if (areAlike(written, read)) share((each) => (each[input] = each[output]));
  // Matrices keep their numbers in `data`.
  const hasData = (value) => isRecord(value) && isList(value.data);
  if (hasData(read) && (hasData(written) || isList(written))) {
    share((each) => (each[input].data = isList(written) ? each[output] : each[output].data));
  }
}

/** Every way in which the harness spoils arguments like these. */
export function mutationsOf(args: any[], writes: number[], opaque: number[]): Mutation[] {
  const all: Mutation[] = [];
  args.forEach((value, index) => {
    if (opaque.indexOf(index) >= 0) return;
    addFor(value, [index], writes.indexOf(index) >= 0, all);
    writes.forEach((output) => {
      if (output !== index && opaque.indexOf(output) < 0) addAliases(args, output, index, all);
    });
  });
  return all;
}
