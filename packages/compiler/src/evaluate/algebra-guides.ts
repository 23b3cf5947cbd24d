import { Module } from "../source/module";
import type { AnyFunction, Binding } from "../source/scopes";
import { callValue } from "./calls";
import type { Machine } from "./machine";
import { elementsOf, getMember, setMember } from "./members";
import { Aggregate, Closure, Environment, isPrimitive, lower, type Value } from "./values";

/**
 * Determinants and polynomial arithmetic are polynomials in their inputs, but their code has special
 * cases for singular matrices and for leading zeros, which hide slopes. These formulas have none.
 */
const GUIDES = `
// Cofactor expansion, in which each minor of the first rows is made once, by its set of columns.
function expand(size, entry) {
  const minors = [1];
  for (let set = 1; set < 1 << size; set++) {
    const cols = [];
    for (let col = size - 1; col >= 0; col--) if (set & (1 << col)) cols.push(col);
    const terms = cols.map((col) => entry(cols.length - 1, col) * minors[set - (1 << col)]);
    minors.push(terms.reduce((sum, term, place) => (place % 2 ? sum - term : sum + term)));
  }
  return minors[minors.length - 1];
}
export function mat2Determinant(a) { return expand(2, (i, j) => a[2 * i + j]); }
export function mat3Determinant(a) { return expand(3, (i, j) => a[3 * i + j]); }
export function mat4Determinant(a) { return expand(4, (i, j) => a[4 * i + j]); }
export function determinant(a) {
  if (a.rows !== a.cols) return NaN;
  return expand(a.rows, (i, j) => a.data[a.offset + i * a.rowStride + j * a.colStride]);
}

function coefficients(count, make) {
  const made = [];
  for (let power = 0; power < count; power++) made.push(make(power));
  return made;
}
export function scale(p, factor) { return coefficients(p.length, (k) => p[k] * factor); }
export function differentiate(p) { return coefficients(p.length - 1, (k) => (k + 1) * p[k + 1]); }
export function integrate(p, constant = 0) {
  return coefficients(p.length + 1, (k) => (k ? p[k - 1] / k : constant));
}
export function multiply(p, q) {
  const product = coefficients(p.length + q.length, () => 0);
  for (let i = 0; i < p.length; i++) for (let j = 0; j < q.length; j++) product[i + j] += p[i] * q[j];
  return product;
}
export function compose(outer, inner) {
  let sum = [0];
  for (let k = outer.length - 1; k >= 0; k--) {
    sum = multiply(sum, inner);
    sum[0] += outer[k];
  }
  return sum;
}
`;

/** Of each guided function of microcalc/poly, how many of its inputs are polynomials. */
const POLYNOMIAL_INPUTS = new Map([
  ["scale", 1],
  ["differentiate", 1],
  ["integrate", 1],
  ["multiply", 2],
  ["compose", 2],
]);

/** Makes a call, given the function's own code. Returns what that returns. */
type Guided = (machine: Machine, args: Value[], original: () => Value) => Value;

let guides: Module | undefined;

function callGuide(machine: Machine, name: string, inputs: Value[]): Value {
  guides ??= new Module("algebra-guides.js", GUIDES, true);
  const { declaration } = guides.exports.get(name) as Binding;
  const guide = new Closure(declaration as AnyFunction, new Environment(guides));
  return callValue(machine, guide, inputs);
}

/** Evaluates code whose tests for equality hide no slope, so that the build does not warn of them. */
export function quietly(machine: Machine, evaluate: () => Value): Value {
  const earlier = new Set(machine.equalities.keys());
  const result = evaluate();
  for (const test of machine.equalities.keys())
    if (!earlier.has(test)) machine.equalities.delete(test);
  return result;
}

function withSlopes(machine: Machine, value: Value, slopes: Value): Value {
  // A tracked number cannot have the value of one formula and the slopes of another.
  if (machine.tracking) return slopes;
  if (isPrimitive(slopes)) return value;
  return lower(machine.graph.guided(machine.scalar(value), machine.scalar(slopes)));
}

function guideMember(machine: Machine, out: Value, key: string | number, slopes: Value): void {
  setMember(machine, out, key, withSlopes(machine, getMember(machine, out, key), slopes));
}

const kernelDeterminant =
  (name: string): Guided =>
  (machine, args, original) =>
    withSlopes(machine, quietly(machine, original), callGuide(machine, name, args));

const determinant: Guided = (machine, [out, matrix], original) => {
  const result = quietly(machine, original);
  guideMember(machine, out, "value", callGuide(machine, "determinant", [matrix]));
  return result;
};

const polynomial =
  (name: string, polynomials: number): Guided =>
  (machine, [out, ...inputs], original) => {
    const arrays = [out, ...inputs.slice(0, polynomials)];
    if (!arrays.every((array) => array instanceof Aggregate)) return original();
    // Before the original, since `out` may be an input.
    const smooth = elementsOf(machine, callGuide(machine, name, inputs));
    const status = quietly(machine, original);
    const room = elementsOf(machine, out).length;
    smooth.slice(0, room).forEach((slopes, power) => guideMember(machine, out, power, slopes));
    return status;
  };

const packageOf = ({ id }: Module): string | undefined =>
  /[\\/](matrix|poly)[\\/]((dist|src)[\\/])?[^\\/]+$/.exec(id)?.[1];

function guideFor({ name, module }: Binding): Guided | undefined {
  if (/^mat[234]Determinant$/.test(name)) return kernelDeterminant(name);
  if (packageOf(module) === "matrix" && name === "determinant") return determinant;
  const polynomials = packageOf(module) === "poly" && POLYNOMIAL_INPUTS.get(name);
  return polynomials ? polynomial(name, polynomials) : undefined;
}

/** How to call a function of our packages with its own values and its guide's slopes, if it has one. */
export function algebraGuide(binding: Binding): Guided | undefined {
  const guided = guideFor(binding);
  return (
    guided &&
    ((machine, args, original) =>
      machine.derivativeDepth === 0 ? original() : guided(machine, args, original))
  );
}
