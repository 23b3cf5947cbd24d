import type { ReadonlyVector, Result, ScalarField, Status } from "@microcalc/core";
import { BAD_ARGUMENT, BAD_SIZE, fail, isSize, OK } from "@microcalc/core/internal";
import { aim, samplerOf } from "./axis";
import { pickKnown, selectEntry } from "./known";
import { AXES, MAX_ORDER, ORDER, ROW, SIZE } from "./layout";
import { inVariables } from "./mixed";
import { begin, readiness, readinessAlong, report, select } from "./call";
import type { Differentiator, Field, VectorField } from "./types";

/** Stores a list of variables as `ORDER` and `AXES`, if `work` is ready for a point of `size`. */
export function loadVariables(
  variables: ReadonlyVector,
  size: number,
  work: Differentiator,
): Status {
  const status = isSize(variables.length, 1, MAX_ORDER) ? readiness(work, size) : BAD_SIZE;
  if (!status.ok) return status;
  for (let k = 0; k < variables.length; k++) {
    if (!isSize(variables[k], 0, size - 1)) return BAD_ARGUMENT;
    work.table[AXES + k] = variables[k];
  }
  work.table[ORDER] = variables.length;
  return OK;
}

/**
 * Selects what is left to take differences of, once the derivatives that `f` carries are used.
 * Gives nothing if they hold the answer, which is then settled in `work`.
 */
function selectUnknown(f: Field, work: Differentiator): Field | undefined {
  const table = work.table;
  const size = table[SIZE];
  const last = table[AXES + table[ORDER] - 1];
  select(work, 0, 0);
  if (!f.first) return f;
  if (table[ORDER] === 1 && pickKnown(f.first, size, last, work)) return undefined;
  if (table[ORDER] === 2 && pickKnown(f.second, size * size, table[AXES] * size + last, work)) {
    return undefined;
  }
  table[ORDER]--;
  select(work, last, size);
  return f.first;
}

/** `loadVariables` for one variable, `order` times over. */
function loadVariable(variable: number, order: number, size: number, work: Differentiator): Status {
  const status = isSize(order, 1, MAX_ORDER) ? readinessAlong(work, size, variable) : BAD_SIZE;
  if (status.ok) {
    work.table[ORDER] = order;
    while (order--) work.table[AXES + order] = variable;
  }
  return status;
}

/** Takes what `loadVariable` asked for, of the function that `choose` selects, and frees `work`. */
function runAlong<F>(
  out: Result,
  choose: (f: F, work: Differentiator) => Field | undefined,
  f: F,
  work: Differentiator,
): Result {
  try {
    const chosen = choose(f, work);
    if (chosen)
      work.rule(
        work as unknown as Result,
        samplerOf(work),
        chosen,
        aim(work.table[AXES], work),
        work.table[ORDER],
        0,
      );
    return report(out, work);
  } finally {
    work.busy = false;
  }
}

/**
 * A derivative in one variable of a function of several.
 *
 * Fails as `derivative` does, and with `bad-argument` for an index that is not the point's.
 *
 * @param variable - An index into `point`.
 * @param order - 1 to 6.
 * @example partialDerivative(out, (v) => v[0] * v[0] * v[1], [3, 5], 0, 2, diff) // ∂²/∂x² is 10
 */
export function partialDerivative(
  out: Result,
  f: ScalarField,
  point: ReadonlyVector,
  variable: number,
  order: number,
  diff: Differentiator,
): Result {
  let status = loadVariable(variable, order, point.length, diff);
  if (status.ok) status = begin(diff, point);
  return status.ok ? runAlong(out, selectUnknown, f, diff) : fail(out, status, 0);
}

function runMixed(out: Result, f: Field, work: Differentiator): Result {
  try {
    const rest = selectUnknown(f, work);
    if (rest) inVariables(rest, work);
    return report(out, work);
  } finally {
    work.busy = false;
  }
}

/**
 * A derivative in several variables, one after another.
 *
 * Fails as `partialDerivative` does.
 *
 * @param variables - One index for each differentiation, 1 to 6 of them: `[0, 0, 1]` is ∂³/∂x²∂y.
 * @example mixedDerivative(out, (v) => v[0] * v[0] * v[1], [3, 5], [0, 1], diff) // 6
 */
export function mixedDerivative(
  out: Result,
  f: ScalarField,
  point: ReadonlyVector,
  variables: ReadonlyVector,
  diff: Differentiator,
): Result {
  let status = loadVariables(variables, point.length, diff);
  if (status.ok) status = begin(diff, point);
  return status.ok ? runMixed(out, f, diff) : fail(out, status, 0);
}

function loadComponent(
  field: VectorField,
  component: number,
  size: number,
  work: Differentiator,
): Status {
  if (typeof field !== "function" && field.length !== size) return BAD_SIZE;
  if (!isSize(component, 0, size - 1)) return BAD_ARGUMENT;
  select(work, component, size);
  return OK;
}

function selectComponent(field: VectorField, work: Differentiator): Field | undefined {
  return selectEntry(field, work.table[ROW], work.table[AXES], work);
}

/**
 * The derivative of one component of a vector field in one variable. The field has as many
 * components as the point has. For a whole Jacobian, `jacobian` takes fewer calls.
 *
 * Fails as `partialDerivative` does.
 *
 * @example componentDerivative(out, wind, [1, 2], 1, 0, diff) // ∂wind[1]/∂x
 */
export function componentDerivative(
  out: Result,
  field: VectorField,
  point: ReadonlyVector,
  component: number,
  variable: number,
  diff: Differentiator,
): Result {
  let status = loadVariable(variable, 1, point.length, diff);
  if (status.ok) status = loadComponent(field, component, point.length, diff);
  if (status.ok) status = begin(diff, point);
  return status.ok ? runAlong(out, selectComponent, field, diff) : fail(out, status, 0);
}
