import type { Status } from "microcalc/core";
import { createFixedDifferentiator, jacobian } from "microcalc/derivative";
import { blank, ifOk, vectorOf } from "../arrays";
import { toolPosition } from "../models/arm";
import type { PointInputs, Work } from "../types";

export function central({ point, arrayType }: PointInputs): Work<Status> {
  const joints = vectorOf(point, arrayType);
  const out = blank(18, arrayType);
  const diff = createFixedDifferentiator(1e-5, { maxSize: 6 });
  return {
    run: () => jacobian(out, toolPosition, joints, diff),
    read: (status) => ifOk(status, out),
  };
}
