import { type Call, code } from "microcalc/emulator";
import { translate } from "../../../packages/autodiff/test/translate";
import { entrywiseError, relativeError } from "../errors";
import { conformanceDevice, type Row, rowsOf, type Study } from "../study";
import {
  type Multi,
  MULTIS,
  ORDERS,
  type Single,
  SINGLES,
  VECTORS,
  type VectorValued,
} from "./derivative-cases";

type Case = Single | Multi | VectorValued;

/** What autodiff.device.ts gives: those of these that suit the kind of case. */
interface Derivatives {
  /** From order 0. */
  orders: number[];
  gradients: { gradient: number[] }[];
  hessian: number[];
  jacobian: number[];
}

/** Its slope is the difference of terms 50,000 times its size. */
const ILL_CONDITIONED = "near-stationary";
const WELL_CONDITIONED = SINGLES.filter(({ id }) => id !== ILL_CONDITIONED);

function errorOf({ expected }: Case, got: Derivatives): number {
  if ("derivatives" in expected) return entrywiseError(got.orders.slice(1), expected.derivatives);
  if ("jacobian" in expected) return relativeError(got.jacobian, expected.jacobian);
  return Math.max(
    relativeError(got.hessian, expected.hessian),
    ...got.gradients.map(({ gradient }) => relativeError(gradient, expected.gradient)),
  );
}

function exactRows(callOf: (c: Case) => Call): Row[] {
  const { worst } = rowsOf<Case, Derivatives>(callOf);
  const cancelling = SINGLES.filter(({ id }) => id === ILL_CONDITIONED);
  return [
    worst("Orders 1 to 4, smooth and hard", WELL_CONDITIONED, errorOf),
    worst(`A formula that cancels (\`${ILL_CONDITIONED}\`)`, cancelling, errorOf),
    worst("Gradients, Jacobians and Hessians", [...MULTIS, ...VECTORS], errorOf),
  ];
}

export function tapedStudy(): Study {
  const kindOf = ({ expected }: Case): string =>
    "derivatives" in expected ? "single" : "jacobian" in expected ? "vector" : "multi";
  return {
    device: conformanceDevice("autodiff"),
    rows: exactRows((c) => [kindOf(c), [code(translate(c.f, c.vars)), c.at]]),
  };
}

const COMPILED_PRELUDE = `
import { derivativeOf, gradientOf, hessianOf, jacobianOf } from "microcalc/compile";
import { cos, sin, tan } from "microcalc/math";

function filled(derivative, length, at) {
  const out = new Float64Array(length);
  derivative(out, at);
  return out;
}`;

/** An expression of `at`, in the shape of `Derivatives`. */
function compiledSource({ f, vars, expected }: Case): string {
  if ("derivatives" in expected) {
    const orders = ORDERS.map((order) => `derivativeOf((${vars}) => ${f}, ${order})(at[0])`);
    return `({ orders: [NaN, ${orders}] })`;
  }
  if ("jacobian" in expected) {
    return `({ jacobian: filled(jacobianOf(([${vars}]) => [${f}]), ${f.length * vars.length}, at) })`;
  }
  return `({
    gradients: [{ gradient: filled(gradientOf(([${vars}]) => ${f}), ${vars.length}, at) }],
    hessian: filled(hessianOf(([${vars}]) => ${f}), ${vars.length ** 2}, at),
  })`;
}

const withOurTrigonometry = (c: Single): Single => ({
  ...c,
  f: c.f.replace(/Math\.(sin|cos|tan)\(/g, "$1("),
});

export function compiledStudy(): Study {
  const rewritten = WELL_CONDITIONED.map(withOurTrigonometry);
  const cases: Case[] = [...SINGLES, ...MULTIS, ...VECTORS, ...rewritten];
  const functions = cases.map((c, i) => `export const case${i} = (at) => ${compiledSource(c)};`);
  const callOf = (c: Case): Call => [`case${cases.indexOf(c)}`, [c.at]];
  const [singles, ...others] = exactRows(callOf);
  const { worst } = rowsOf<Case, Derivatives>(callOf);
  return {
    device: [COMPILED_PRELUDE, ...functions].join("\n"),
    rows: [
      singles,
      worst("The same, with `sin`, `cos` and `tan` from `microcalc/math`", rewritten, errorOf),
      ...others,
    ],
  };
}
