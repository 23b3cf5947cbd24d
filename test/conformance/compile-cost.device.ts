import { gradientOf, hessianOf, specialize } from "microcalc/compile";
import { evaluate } from "microcalc/poly";

const f = (v: number[]): number => {
  const x = v[0];
  const y = v[1];
  const z = v[2];
  return y * Math.sin(x) + x * Math.cos(y) + x * y * Math.exp(z);
};
const NINTH_DEGREE = new Float64Array([1.1, 2.2, -3.3, 4.4, 5.5, 6.6, 7.7, 8.8, 9.9, 10.1]);

const gradient = gradientOf(f, { size: 3 });
const polynomial = specialize((x: number) => evaluate(NINTH_DEGREE, x));
const costHessian = hessianOf((p: number[], xs: number[]) =>
  xs.reduce((sum, x) => sum + (x > 0 ? Math.exp(p[0] * x) : p[1] ** 2), 0),
);

const point = [0.7, 1.3, 0.4];
const out = [0, 0, 0, 0, 0, 0, 0, 0, 0];

export const plain = () => f(point);
export const withGradient = () => gradient(out, point);
export const horner = () => evaluate(NINTH_DEGREE, 0.3);
export const unrolled = () => polynomial(0.3);
export const loopWithUnusedVariable = () => costHessian(out, point, point);
