import type { Call } from "microcalc/emulator";

export interface Parts {
  value: number[];
  dual: number[];
}

export interface GeometricCase {
  id: string;
  kind: "product" | "reverse" | "exp";
  signature: number[];
  a: Parts;
  b?: Parts;
  expected: Parts;
}

/** The call of multivector.device.ts for a case of geometric.json. */
export const geometricCall = ({ kind, signature, a, b }: GeometricCase): Call => [
  "apply",
  [kind === "product" ? "geometricProduct" : kind, signature, ...(b ? [a, b] : [a])],
];
