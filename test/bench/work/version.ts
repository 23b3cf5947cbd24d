/** Espruino tells its version. */
export function version(): string {
  return process.version;
}
