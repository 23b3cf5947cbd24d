// Gives the program a console that prints through `trace`, in the notation of Node's console.
// It names few built-ins, since the linker keeps each one that is named.

const MAX_DEPTH = 6;

function quote(text) {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  let result = mark;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    const special = "\n\r\t".indexOf(character);
    if (special >= 0) result += "\\" + "nrt"[special];
    else result += character === mark || character === "\\" ? "\\" + character : character;
  }
  return result + mark;
}

function showKey(key) {
  for (let index = 0; index < key.length; index++) {
    const character = key[index];
    const isLetter =
      (character >= "a" && character <= "z") || (character >= "A" && character <= "Z");
    const isDigit = index > 0 && character >= "0" && character <= "9";
    if (!isLetter && !isDigit && character !== "_") return quote(key);
  }
  return key || "''";
}

/** The linker strips the getter of a typed array's tag, and a release build its constructor's name. */
function viewKindOf(value) {
  const kinds = {
    Float64Array,
    Float32Array,
    Int32Array,
    Uint32Array,
    Int16Array,
    Uint16Array,
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
  };
  for (const kind in kinds) if (value instanceof kinds[kind]) return kind;
  return value.length === undefined ? "DataView" : "TypedArray";
}

function kindOf(value) {
  if (ArrayBuffer.isView(value)) return viewKindOf(value);
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** The text of a value that has no parts, or else undefined. */
function showSimple(value) {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return value + "n";
  if (typeof value === "function") {
    return value.name ? `[Function: ${value.name}]` : "[Function (anonymous)]";
  }
  if (value === 0 && 1 / value < 0) return "-0";
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  const kind = kindOf(value);
  if (kind === "Date") return isNaN(value.getTime()) ? "Invalid Date" : value.toISOString();
  return kind === "RegExp" ? String(value) : undefined;
}

/** How a value with parts is written: its brackets, and what goes between them. */
function layoutOf(value) {
  const kind = kindOf(value);
  const isList = kind === "Array" || (ArrayBuffer.isView(value) && kind !== "DataView");
  const isCollection = kind === "Map" || kind === "Set";
  const keys = isList || isCollection ? undefined : Object.keys(value);
  const items = keys ?? (isList ? value : Array.from(value));
  const prefix = keys || kind === "Array" ? "" : `${kind}(${items.length}) `;
  const [open, close] = isList ? ["[", "]"] : ["{", "}"];
  // A map's keys and values are parts in turn.
  const count = kind === "Map" ? 2 * items.length : items.length;
  return { value, kind, keys, items, count, index: 0, open: prefix + open, close };
}

function labelOf({ kind, keys, index }) {
  if (kind === "Map" && index % 2) return " => ";
  return (index > 0 ? ", " : " ") + (keys ? showKey(keys[index]) + ": " : "");
}

function partOf({ value, kind, keys, items, index }) {
  if (kind === "Map") return items[index >> 1][index % 2];
  return keys ? value[keys[index]] : items[index];
}

/** It keeps a list of the open values, since recursion would overflow a board's stack. */
function show(value) {
  const parents = [];
  let text = "";
  for (;;) {
    const simple = showSimple(value);
    if (simple !== undefined) text += simple;
    else if (parents.some((parent) => parent.value === value)) text += "[Circular]";
    else if (parents.length > MAX_DEPTH) text += Array.isArray(value) ? "[Array]" : "[Object]";
    else text += parents[parents.push(layoutOf(value)) - 1].open;

    let parent = parents[parents.length - 1];
    while (parent && parent.index === parent.count) {
      text += (parent.count > 0 ? " " : "") + parents.pop().close;
      parent = parents[parents.length - 1];
    }
    if (!parent) return text;
    text += labelOf(parent);
    value = partOf(parent);
    parent.index++;
  }
}

function showArgument(value) {
  return typeof value === "string" ? value : show(value);
}

function fill(letter, value) {
  if (letter === "s") return showArgument(value);
  if (letter === "d") return show(typeof value === "bigint" ? value : Number(value));
  if (letter === "i") return show(parseInt(value));
  if (letter === "f") return show(parseFloat(value));
  if (letter === "j") return JSON.stringify(value);
  return letter === "c" ? "" : show(value);
}

function log(...values) {
  const format = values[0];
  let line = "";
  let used = 0;
  if (typeof format === "string" && values.length > 1 && format.includes("%")) {
    used = 1;
    for (let index = 0; index < format.length; index++) {
      const letter = format[index] === "%" ? format[index + 1] : undefined;
      if (letter === "%") line += format[++index];
      else if (letter && used < values.length && "sdifjoOc".includes(letter)) {
        line += fill(format[++index], values[used++]);
      } else line += format[index];
    }
  }
  for (; used < values.length; used++) line += (used > 0 ? " " : "") + showArgument(values[used]);
  trace(line + "\n");
}

export default function (done) {
  globalThis.console = { log, info: log, debug: log, warn: log, error: log };
  done();
}
