import Algebra, { type Element } from "ganja.js";
import type { MotorInputs, Work } from "../types";

// Its blades are 1, e0, e1, e2, e3, e01, e02, e03, e12, e13, e23, e012, e013, e023, e123, e0123.
// The null vector e0 comes first in a blade, and last in ours, which turns some signs.
export function motor({ motor: m, point, arrayType }: MotorInputs): Work<Element> {
  const baseType = arrayType === "Array" ? Array : Float64Array;
  const Multivector = Algebra({ p: 3, q: 0, r: 1, baseType });
  function elementOf(values: number[]): Element {
    const element = new Multivector();
    for (let i = 0; i < 16; i++) element[i] = values[i] || 0;
    return element;
  }
  const versor = elementOf([
    m[0],
    0,
    0,
    0,
    0,
    -m[4],
    -m[5],
    -m[6],
    m[1],
    m[2],
    m[3],
    0,
    0,
    0,
    0,
    -m[7],
  ]);
  const p = elementOf([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, point[2], -point[1], point[0], 1]);
  // Its reverse is slow, and a program that moves many points would keep it.
  const reverse = versor.Reverse;
  const half = elementOf([]);
  const out = elementOf([]);
  return {
    run: () => versor.Mul(p, half).Mul(reverse, out),
    read: (moved) => [moved[13], -moved[12], moved[11]],
  };
}
