import type { Primitive } from "../graph/node";

export function formatPrimitive(value: Primitive): string {
  if (typeof value !== "string") return Object.is(value, -0) ? "-0" : String(value);
  // ES5 takes these two for line ends, even in a string.
  return JSON.stringify(value).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}

export const isName = (key: string): boolean => /^[A-Za-z_$][\w$]*$/.test(key);

export const formatKey = (key: string): string => (isName(key) ? key : formatPrimitive(key));

/** A name that is not in `taken`, to which it is added. */
export function freshName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let suffix = 2; taken.has(name); suffix++) name = `${wanted}_${suffix}`;
  taken.add(name);
  return name;
}
