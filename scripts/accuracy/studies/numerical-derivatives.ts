import type { Call } from "microcalc/emulator";
import type { Estimate } from "../../../test/conformance/calls/integrate";
import { scalarField, scalarFunction } from "../../../test/conformance/formulas";
import { relativeError } from "../errors";
import { conformanceDevice, type Row, rowsOf, type Study } from "../study";
import { MULTIS, ORDERS, SINGLES, VECTORS } from "./derivative-cases";

interface Derivative {
  call: Call;
  order: number;
  isSmooth: boolean;
  expected: number;
}

function singleRows(): Row[] {
  const all = SINGLES.flatMap(({ f, at, tag, expected }) =>
    ORDERS.map((order): Derivative => ({
      call: ["derivative", [scalarFunction(f), at[0], order]],
      order,
      isSmooth: tag === "smooth",
      expected: expected.derivatives[order - 1],
    })),
  );
  const chosen = (isSmooth: boolean, order: number): Derivative[] =>
    all.filter((c) => c.isSmooth === isSmooth && c.order === order);
  const errorOf = (c: Derivative, got: Estimate): number =>
    got.ok ? relativeError(got.value, c.expected) : Infinity;
  const { worst, count } = rowsOf<Derivative, Estimate>((c) => c.call);
  return [
    ...ORDERS.map((order) => worst(`Smooth, order ${order}`, chosen(true, order), errorOf)),
    count("Hard, order 1: within 1e-8", chosen(false, 1), (c, got) => errorOf(c, got) <= 1e-8),
    count(
      "All orders: `ok`, and within 10 times the estimate",
      all,
      (c, got) => got.ok && Math.abs(got.value - c.expected) <= 10 * got.error,
    ),
  ];
}

function filledRows(): Row[] {
  type Filled = [Call, expected: unknown];
  const { worst } = rowsOf<Filled, { code: string; out: number[] }>(([call]) => call);
  const row = (title: string, cases: Filled[]): Row =>
    worst(title, cases, ([, expected], { code, out }) =>
      relativeError(code === "ok" ? out : code, expected),
    );
  const ofFields = (name: "gradient" | "hessian"): Filled[] =>
    MULTIS.map((c) => [[name, [scalarField(c.f, c.vars), c.at]], c.expected[name]]);
  const jacobians = VECTORS.map((c): Filled => [
    ["jacobian", [c.f.map((f) => scalarField(f, c.vars)), c.at]],
    c.expected.jacobian,
  ]);
  return [
    row("Gradients and Jacobians", [...ofFields("gradient"), ...jacobians]),
    row("Hessians", ofFields("hessian")),
  ];
}

export function numericalStudy(): Study {
  return { device: conformanceDevice("derivative"), rows: [...singleRows(), ...filledRows()] };
}
