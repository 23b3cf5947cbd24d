import type { RepairContext } from "./context";

const MISSING_ERROR_TYPES = ["RangeError", "EvalError", "URIError"];

/** Defines the standard error types that Espruino lacks and the program names. */
export function supplyErrorTypes({ scopes, text }: RepairContext): void {
  for (const type of MISSING_ERROR_TYPES) {
    if (!scopes.free.some(({ name }) => name === type)) continue;
    // Espruino prints an error's `type` where other engines print its `name`.
    const body = `var e=new Error(m);e.__proto__=${type}.prototype;e.name=e.type="${type}";return e`;
    text.prepend(
      `function ${type}(m){${body}}${type}.prototype=Object.create(Error.prototype);` +
        `${type}.prototype.toString=new Error().toString;`,
    );
  }
}
