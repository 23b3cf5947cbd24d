import { UserError } from "@microcalc/bundler";

const SOURCE: unique symbol = Symbol.for("microcalc.code");

/** An argument that the device evaluates. */
export interface Code {
  [SOURCE]: string;
}

/**
 * Marks a JavaScript expression as an argument for the device to evaluate, which is how a function
 * gets there. Any other string arrives as a string.
 *
 * @example call("solver.ts", "area", [code("(x) => x * x"), 0, 1])
 */
export function code(expression: string): Code {
  return { [SOURCE]: expression };
}

function objectSource(value: object): string {
  if (SOURCE in value) return `(${(value as Code)[SOURCE]}\n)`;
  if (Array.isArray(value)) return `[${Array.from(value, sourceOf).join(",")}]`;
  if (ArrayBuffer.isView(value) && !(value instanceof DataView)) {
    const type = Object.prototype.toString.call(value).slice("[object ".length, -1);
    return `new ${type}(${sourceOf(Array.from(value as Float64Array))})`;
  }
  if (Object.prototype.toString.call(value) !== "[object Object]") {
    throw new UserError(`A ${value.constructor.name} cannot be sent to a device.`);
  }
  const fields = Object.entries(value).map(([key, each]) => `${sourceOf(key)}:${sourceOf(each)}`);
  return `{${fields.join(",")}}`;
}

/** An expression that gives a copy of `value`, exact in every number. */
export function sourceOf(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "object" && value !== null) return objectSource(value);
  if (typeof value === "function") {
    throw new UserError('A function cannot be sent to a device. Pass its text: code("(x) => x").');
  }
  if (typeof value === "symbol" || typeof value === "bigint") {
    throw new UserError(`A ${typeof value} cannot be sent to a device.`);
  }
  return Object.is(value, -0) ? "-0" : String(value);
}
