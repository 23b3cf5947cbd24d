import { ANY_KEY, isArrayMethod, type Write } from "../source/writes";
import { Aggregate, Builtin, Closure, type Value } from "./values";

function usesThis(value: Value): boolean {
  if (!(value instanceof Closure)) return !(value instanceof Builtin);
  const { node, environment } = value;
  return /\bthis\b/.test(environment.module.code.slice(node.start, node.end));
}

const childrenOf = (object: Aggregate, key: string): Value[] =>
  key === ANY_KEY
    ? [...object.cells.values()].map(({ value }) => value)
    : [object.cells.get(key)?.value];

function markKey(object: Aggregate, key: string, { site, mayGrow }: Write): void {
  if (object.isFrozen) return;
  object.changing.set(key, site);
  const isNew = key === ANY_KEY || !object.cells.has(key);
  if (object.kind === "Array" && mayGrow && isNew) object.changing.set("length", site);
  if (object.base) markKey(object.base, ANY_KEY, { site, mayGrow, kind: "set", path: [] });
}

function markAll(value: Value, write: Write, seen: Set<Value>): void {
  if (!(value instanceof Aggregate) || value.isScratch || seen.has(value)) return;
  seen.add(value);
  markKey(value, ANY_KEY, write);
  for (const child of childrenOf(value, ANY_KEY)) markAll(child, write, seen);
}

function apply(value: Value, write: Write, depth: number): void {
  if (!(value instanceof Aggregate) || value.isScratch) return;
  const { path, kind } = write;
  if (depth === path.length) return markAll(value, write, new Set());
  const key = path[depth];
  if (depth < path.length - 1 || kind === "escape") {
    for (const child of childrenOf(value, key)) apply(child, write, depth + 1);
  } else if (kind === "set") {
    markKey(value, key, write);
  } else if (value.kind === "Object" || !isArrayMethod(key)) {
    const mayWrite = childrenOf(value, key).some(
      (child) => typeof child !== "number" && usesThis(child),
    );
    if (mayWrite) markAll(value, write, new Set());
  }
}

/** Marks the parts of an object that must be read at run time, since the program may write them. */
export function applyWrites(object: Aggregate, writes: Write[]): void {
  for (const write of writes) apply(object, write, 0);
}

/** Whether a write changes a part of the object that is not marked so. */
export function isUnforeseen(value: Value, path: string[]): boolean {
  if (!(value instanceof Aggregate) || value.isScratch || value.changing.has(ANY_KEY)) return false;
  const [key, ...rest] = path;
  if (value.changing.has(key)) return false;
  if (rest.length === 0) return !value.isFrozen;
  return childrenOf(value, key).some((child) => isUnforeseen(child, rest));
}
