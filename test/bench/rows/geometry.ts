import { MOTOR_BLADES, productSign } from "../work/models/motors";
import { apply, cross, plus } from "./reference";
import { EITHER_ARRAY, onBoth } from "./support";
import type { Problem, Row } from "./types";

function compose(second: number[], first: number[]): number[] {
  const motor = MOTOR_BLADES.map(() => 0);
  for (const [i, left] of MOTOR_BLADES.entries()) {
    for (const [j, right] of MOTOR_BLADES.entries()) {
      motor[MOTOR_BLADES.indexOf(left ^ right)] += productSign(left, right) * second[i] * first[j];
    }
  }
  return motor;
}

/** A turn and then a shift, with the answer from Rodrigues' formula. */
function motorProblem(): Problem {
  const axis = [2 / 7, 3 / 7, 6 / 7];
  const angle = 0.9;
  const shift = [0.4, -1.1, 0.7];
  const point = [1.3, -0.8, 2.1];

  const [x, y, z] = axis.map((part) => part * Math.sin(angle / 2));
  const rotor = [Math.cos(angle / 2), -z, y, -x, 0, 0, 0, 0];
  const translator = [1, 0, 0, 0, ...shift.map((part) => -part / 2), 0];
  const [along] = apply([axis], point);
  const kept = plus(shift, axis, along * (1 - Math.cos(angle)));
  return {
    inputs: { motor: compose(translator, rotor), point },
    expected: plus(plus(kept, point, Math.cos(angle)), cross(axis, point), Math.sin(angle)),
  };
}

/** ganja's operator overloading needs Unicode property escapes and the source text of functions. */
function withoutTranslator(code: string): string {
  return code.replace(/\\p\{\w+\}/g, "a-z").replace(/\.arrow=[\w$]+\.inline\(/, ".arrow=(");
}

export const motor: Row = {
  title: "Cl(3,0,1) motor applied to a point",
  targets: onBoth(3),
  problems: [motorProblem()],
  tolerance: 1e-14,
  ours: { label: "specialize", file: "ours/compiled", name: "motor", variants: EITHER_ARRAY },
  rivals: [
    {
      label: "ganja.js",
      file: "peers/ganja",
      name: "motor",
      variants: EITHER_ARRAY,
      patch: withoutTranslator,
    },
    {
      label: "table-driven loop",
      file: "plain/motor",
      name: "motor",
      variants: EITHER_ARRAY,
      isFallback: true,
    },
  ],
  notes:
    "Ours and the table know which coefficients of a motor and a point are zero, and find only x, y and z. ganja.js multiplies whole multivectors; it is given its outputs, and the motor's reverse, beforehand. It loads on XS only because the benchmark cuts out its operator overloading.",
};
