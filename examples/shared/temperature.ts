import { fixed } from "./print";

export function formatCelsius(celsius: number | undefined): string {
  return celsius === undefined ? "out of range" : fixed(celsius, 2);
}
