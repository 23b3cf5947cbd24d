import type { Vector } from "microcalc/core";
import { blank, vectorOf } from "../arrays";
import { gradeOf, MOTOR_BLADES, POINT_BLADES, productSign } from "../models/motors";
import type { MotorInputs, Work } from "../types";

const ODD_BLADES = [1, 2, 4, 7, 8, 11, 13, 14];

/** Four numbers for each term that is not zero and is wanted: its place, its factors' and its sign. */
function tableOf(
  wanted: number[],
  left: number[],
  right: number[],
  reversesRight: boolean,
): number[] {
  const table: number[] = [];
  left.forEach((a, i) =>
    right.forEach((b, j) => {
      const sign = productSign(a, b) * (reversesRight && gradeOf(b) === 2 ? -1 : 1);
      const place = wanted.indexOf(a ^ b);
      if (sign && place >= 0) table.push(place, i, j, sign);
    }),
  );
  return table;
}

function multiply(out: Vector, a: Vector, b: Vector, table: Vector): Vector {
  for (let i = out.length; i--;) out[i] = 0;
  for (let at = 0, end = table.length; at < end; at += 4) {
    out[table[at]] += a[table[at + 1]] * b[table[at + 2]] * table[at + 3];
  }
  return out;
}

export function motor({ motor, point, arrayType }: MotorInputs): Work<Vector> {
  const stored = (table: number[]): Vector =>
    arrayType === "Array" ? table : new Int8Array(table);
  const first = stored(tableOf(ODD_BLADES, MOTOR_BLADES, POINT_BLADES, false));
  const second = stored(tableOf(POINT_BLADES.slice(0, 3), ODD_BLADES, MOTOR_BLADES, true));
  const m = vectorOf(motor, arrayType);
  const p = vectorOf([point[0], -point[1], point[2], 1], arrayType);
  const half = blank(8, arrayType);
  const out = blank(3, arrayType);
  return {
    run: () => multiply(out, multiply(half, m, p, first), m, second),
    read: (moved) => [moved[0], -moved[1], moved[2]],
  };
}
