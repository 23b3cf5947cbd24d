/** A number for a message, with its thousands set apart in the same way in every locale. */
export function formatCount(value: number): string {
  return value.toLocaleString("en-US");
}
