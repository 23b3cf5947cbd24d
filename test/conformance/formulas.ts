import { code } from "microcalc/emulator";

const declare = (vars: string[]) =>
  `var ${vars.map((name, i) => `${name} = point[${i}]`).join(", ")};`;

/** A case's formula as a function of one variable. */
export const scalarFunction = (formula: string, name = "x") =>
  code(`function (${name}) { return ${formula}; }`);

/** A case's formula as a function of a point. */
export const scalarField = (formula: string, vars: string[]) =>
  code(`function (point) { ${declare(vars)} return ${formula}; }`);

const assign = (formulas: string[]) => formulas.map((each, i) => `out[${i}] = ${each};`).join(" ");

export const vectorFunction = (formulas: string[], vars: string[]) =>
  code(`function (out, point) { ${declare(vars)} ${assign(formulas)} }`);

export const curve = (formulas: string[]) => code(`function (out, t) { ${assign(formulas)} }`);
