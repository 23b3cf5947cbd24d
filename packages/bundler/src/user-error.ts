/** A fault in what the user gave or has installed. The command prints its message and no stack. */
export class UserError extends Error {
  override name: string = "UserError";
}

/** Tests by name, since the ES module and the CommonJS build each have their own class. */
export function isUserError(error: unknown): error is UserError {
  return error instanceof Error && error.name === "UserError";
}
