import { toolPosition } from "../work/models/arm";
import { field } from "../work/models/field";
import { jacobianAt } from "./reference";
import { EITHER_ARRAY, onBoth } from "./support";
import type { Problem, Row } from "./types";

const [x, y, z] = [0.7, 1.3, 0.4];

const fieldProblem: Problem = {
  inputs: { point: [x, y, z] },
  expected: [
    field([x, y, z]),
    y * Math.cos(x) + Math.cos(y) + y * Math.exp(z),
    Math.sin(x) - x * Math.sin(y) + x * Math.exp(z),
    x * y * Math.exp(z),
  ],
};

export const gradient: Row = {
  title: "Compiled value and gradient, 3 variables",
  targets: onBoth(8),
  problems: [fieldProblem],
  tolerance: 1e-9,
  ours: { label: "gradientOf", file: "ours/compiled", name: "gradient", variants: EITHER_ARRAY },
  rivals: [
    { label: "numeric.gradient", file: "peers/numeric", name: "gradient", variants: EITHER_ARRAY },
  ],
  notes:
    "y·sin x + x·cos y + x·y·eᶻ. numeric takes any function at run time, and calls it seven times; ours needs its source at build time.",
};

const joints = [0.3, -0.6, 1.1, 0.8, -0.4, 1.9];

function position(angles: number[]): number[] {
  const out: number[] = [];
  toolPosition(out, angles);
  return out;
}

export const jacobian: Row = {
  title: "Compiled Jacobian of a 6-joint arm",
  targets: onBoth(5),
  problems: [{ inputs: { point: joints }, expected: jacobianAt(position, joints).flat() }],
  tolerance: 1e-9,
  ours: { label: "jacobianOf", file: "ours/compiled", name: "jacobian", variants: EITHER_ARRAY },
  rivals: [
    {
      label: "our central differences",
      file: "ours/differences",
      name: "central",
      variants: EITHER_ARRAY,
    },
  ],
  notes:
    "The 3×6 Jacobian of the tool's position. The differences have a fixed step, the cheapest kind: 12 calls of a function that is already straight-line code.",
};

function tapeRow(sweeps: boolean): Omit<Row, "title" | "targets" | "notes"> {
  return {
    problems: [{ ...fieldProblem, inputs: { ...fieldProblem.inputs, sweeps } }],
    tolerance: 1e-14,
    ours: { label: "replay", file: "ours/tape", name: "replaying", variants: EITHER_ARRAY },
    rivals: [
      { label: "recording it again", file: "ours/tape", name: "recording", variants: EITHER_ARRAY },
    ],
  };
}

export const replay: Row = {
  ...tapeRow(false),
  title: "Locked tape replay",
  targets: onBoth(2),
  notes:
    "The function of the first row: nine operations. Both sides leave a tape that is ready for `gradient`.",
};

export const replayWithGradient: Row = {
  ...tapeRow(true),
  title: "Locked tape replay, then the gradient",
  targets: {},
  notes: "The same, with the sweep back, which costs both sides alike.",
};
