import type {
  ReadonlyVector,
  Result,
  ScalarField,
  Status,
  Vector,
  VectorFunction,
} from "@microcalc/core";
import { BAD_SIZE } from "@microcalc/core/internal";
import { aim, sampleField } from "./axis";
import { planJacobian, runJacobian } from "./jacobian";
import { evaluateKnown } from "./known";
import { AXES, ENTRIES, ORDER, SIZE, SPARE, SYMMETRIC, UNITS } from "./layout";
import { leanHessian } from "./lean";
import { closeBox, floorOfAxis, isAdaptive, openBox, sampleBox, unitOfAxis } from "./mixed";
import { begin, finish, record, select } from "./call";
import type { Differentiator, Field } from "./types";

/**
 * Writes the Hessian if that takes no search, and says whether it did. If not, prepares for one.
 */
function directHessian(out: Vector, f: Field, work: Differentiator): boolean {
  if (f.second) evaluateKnown(out, work.table[ENTRIES], f.second, work);
  else if (work.step) leanHessian(out, f as ScalarField, work);
  else {
    select(work, 0, 0);
    return false;
  }
  return true;
}

/** Stores a diagonal entry. Its search has found the variable's scale, for the mixed entries. */
function recordDiagonal(out: Vector, f: Field, i: number, work: Differentiator): void {
  const size = work.table[SIZE];
  const hasScale = size > 1 && isAdaptive(work) && isFinite(work.value);
  record(out, i * size + i, work);
  work.table[SPARE + 2 * i] = hasScale ? unitOfAxis(work) : 1;
  work.table[SPARE + 2 * i + 1] = hasScale ? floorOfAxis(f, work) : 0;
}

/** Makes `sampleBox` move two variables, and gives the floor of its samples. */
function aimPair(i: number, j: number, work: Differentiator): number {
  const table = work.table;
  table[ORDER] = 2;
  table[AXES] = i;
  table[AXES + 1] = j;
  table[UNITS] = table[SPARE + 2 * i];
  table[UNITS + 1] = table[SPARE + 2 * j];
  openBox(work);
  return 2 * (table[SPARE + 2 * i + 1] + table[SPARE + 2 * j + 1]);
}

function recordPair(out: Vector, i: number, j: number, work: Differentiator): void {
  closeBox(work);
  record(out, i * work.table[SIZE] + j, work);
  out[j * work.table[SIZE] + i] = work.value;
}

/** Writes the Hessian at the point that `begin` copied, and frees `work`. */
function runHessian(out: Vector, f: Field, work: Differentiator): Status {
  try {
    if (!directHessian(out, f, work)) {
      for (let i = 0; i < work.table[SIZE]; i++) {
        work.rule(work as unknown as Result, sampleField, f, aim(i, work), 2, 0);
        recordDiagonal(out, f, i, work);
        for (let j = 0; j < i; j++) {
          work.rule(work as unknown as Result, sampleBox, f, 0, 2, aimPair(i, j, work));
          recordPair(out, i, j, work);
        }
      }
    }
    return finish(out, work.table[ENTRIES], work);
  } finally {
    work.busy = false;
  }
}

/**
 * The second derivatives of `f`, a symmetric matrix: ∂²f/∂x[i]∂x[j] goes to `out[i * point.length +
 * j]`.
 *
 * Fails as `gradient` does.
 *
 * @example hessian(out4, (v) => v[0] * v[0] * v[1], [3, 5], diff) // [10, 6, 6, 0]
 */
export function hessian(
  out: Vector,
  f: ScalarField,
  point: ReadonlyVector,
  diff: Differentiator,
): Status {
  const status = out.length >= point.length * point.length ? begin(diff, point) : BAD_SIZE;
  if (!status.ok) return status;
  planJacobian(point.length, point.length, false, diff);
  if ((f as Field).second || !(f as Field).first) return runHessian(out, f, diff);
  diff.table[SYMMETRIC] = 1;
  return runJacobian(out, (f as Field).first as VectorFunction, diff);
}
