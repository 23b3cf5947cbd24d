import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { generateFiles } from "../../../scripts/kernels/files";
import * as matrix from "../src/index";
import {
  apply,
  expectClose,
  expectOk,
  forAll,
  type Random,
  times,
  transposed,
  zeros,
} from "./support";

const close = { absolute: 2e-15 };

test("the generated files are current", async () => {
  for (const [path, text] of await generateFiles()) expect(readFileSync(path, "utf8")).toBe(text);
});

describe.each([2, 3, 4])("size %i", (n) => {
  test("multiplies, transforms and transposes, into a new array or an input", () =>
    forAll((random) => {
      const [a, b] = [random.matrix(n, n), random.matrix(n, n)];
      for (const choice of [0, 1, 2]) {
        const args = [zeros(n * n), a.flat(), b.flat()];
        expectClose(matrix[`mat${n}Multiply`](args[choice], args[1], args[2]), times(a, b), close);
      }
      const [same, vector, turned] = [a.flat(), [...b[0]], a.flat()];
      expectClose(matrix[`mat${n}Multiply`](same, same, same), times(a, a), close);
      expectClose(matrix[`mat${n}Transform`](vector, a.flat(), vector), apply(a, b[0]), close);
      expectClose(matrix[`mat${n}Transpose`](turned, turned), transposed(a));
    }, 20));

  test("an output that is too short neither grows nor looks like a result", () => {
    expect(matrix[`mat${n}Multiply`]([1], zeros(16), zeros(16))).toEqual([NaN]);
    expect(matrix[`mat${n}Solve`]([1], zeros(16), zeros(4)).code).toBe("bad-size");
  });
});

describe("vectors", () => {
  test("do arithmetic in place", () => {
    const [u, v] = [
      [1, 2],
      [1, 2, 3],
    ];
    expect(
      matrix.vec2Scale(u, matrix.vec2Subtract(u, matrix.vec2Add(u, u, [3, 5]), [1, 1]), 2),
    ).toEqual([6, 12]);
    expect(
      matrix.vec3Scale(v, matrix.vec3Subtract(v, matrix.vec3Add(v, v, [3, 5, 7]), [1, 1, 1]), 2),
    ).toEqual([6, 12, 18]);
    expect([
      matrix.vec2Dot(u, [1, -1]),
      matrix.vec2Cross(u, [1, -1]),
      matrix.vec3Dot(v, [1, 1, 2]),
    ]).toEqual([-6, -18, 54]);
    expect(matrix.vec3Cross(v, v, [4, 5, 6])).toEqual([-18, 36, -18]);
  });

  test.each([1, 1e-200, 1e200])("have lengths, directions and angles at a scale of %s", (scale) => {
    const [u, v] = [
      [3 * scale, 4 * scale],
      [scale, 2 * scale, 2 * scale],
    ];
    expectClose([matrix.vec2Norm(u), matrix.vec3Norm(v)], [5 * scale, 3 * scale], {
      relative: 5e-16,
    });
    expectClose(
      [matrix.vec2Angle(u, [scale, 0]), matrix.vec3Angle(v, [scale, 0, 0])],
      [-Math.atan(4 / 3), Math.acos(1 / 3)],
      close,
    );
    expectOk(matrix.vec2Normalize(u, u));
    expectOk(matrix.vec3Normalize(v, v));
    expectClose([u, v], [0.6, 0.8, 1 / 3, 2 / 3, 2 / 3], close);
  });

  test("that are zero or NaN have no direction", () => {
    expect(matrix.vec3Normalize(zeros(3), zeros(3)).code).toBe("singular");
    expect(matrix.quatNormalize(zeros(4), [1, NaN, 0, 0]).code).toBe("not-finite");
  });
});

describe("quaternions", () => {
  function rotation(random: Random) {
    // Zeros make half turns and turns about an axis, where conversions take other branches.
    const q = zeros(4).map(() => (random.real() < -0.5 ? 0 : random.real()));
    return matrix.quatNormalize(q, q).ok ? q : [1, 0, 0, 0];
  }
  const matrixOf = (q: number[]) => matrix.quatToMatrix(zeros(9), q);
  const aboutZ = (angle: number) => [Math.cos(angle / 2), 0, 0, Math.sin(angle / 2)];

  test("turn a vector in place, even when their length has drifted", () => {
    const v = [1, 2, 0];
    expectClose(matrix.quatRotate(v, [3, 0, 0, 3], v), [-2, 1, 0], close);
  });

  test("multiply and rotate as their matrices do", () =>
    forAll((random) => {
      const [a, b, [v]] = [rotation(random), rotation(random), random.matrix(1, 3)];
      const expected = matrix.mat3Multiply(zeros(9), matrixOf(a), matrixOf(b));
      expectClose(matrixOf(matrix.quatMultiply(a, a, b)), expected, close);
      expectClose(
        matrix.quatRotate(zeros(3), a, v),
        matrix.mat3Transform(zeros(3), expected, v),
        close,
      );
      expectClose(
        matrix.quatAngle(matrix.quatMultiply(a, b, matrix.quatConjugate(a, b))),
        0,
        close,
      );
    }));

  test("come back from matrices, axes and Euler angles", () =>
    forAll((random) => {
      const q = rotation(random);
      const [fromMatrix, fromAxis, axis] = [zeros(4), zeros(4), zeros(3)];
      expectOk(matrix.quatFromMatrix(fromMatrix, matrixOf(q)));
      expectOk(matrix.quatFromAxisAngle(fromAxis, axis, matrix.quatToAxisAngle(axis, q)));
      const [roll, pitch, yaw] = matrix.quatToEuler(zeros(3), q);
      for (const back of [fromMatrix, fromAxis, matrix.quatFromEuler(zeros(4), roll, pitch, yaw)]) {
        expectClose([matrixOf(back), matrix.norm(back)], [matrixOf(q), 1], close);
      }
    }, 300));

  test("roll first and yaw last, and have no roll at the poles", () => {
    const q = matrix.quatFromEuler(zeros(4), Math.PI / 2, 0, Math.PI / 2);
    expectClose(matrixOf(q), [0, 0, 1, 1, 0, 0, 0, 1, 0], close);
    for (const side of [1, -1]) {
      const pitch = (side * Math.PI) / 2;
      expectClose(
        matrix.quatToEuler(zeros(3), matrix.quatFromEuler(q, 0.2, pitch, 0.5)),
        [0, pitch, 0.5 - side * 0.2],
        close,
      );
    }
  });

  test.each([0, 1e-12, 1e-7, 1, 3])(
    "interpolate an angle of %s evenly, the shorter way",
    (angle) => {
      for (const end of [aboutZ(angle), aboutZ(angle).map((x) => -x)]) {
        const q = matrix.quatSlerp(end, aboutZ(0), end, 0.25);
        expectClose(q, aboutZ(angle / 4), close);
        expectClose(matrix.quatAngle(q), angle / 4, { relative: 1e-15 });
      }
    },
  );

  test("are not made from what is no rotation", () => {
    const q = zeros(4);
    expect(matrix.quatFromMatrix(q, [1, 0, 0, 0, 1, 0, 0, 0, -1]).code).toBe("bad-argument");
    expect(matrix.quatFromMatrix(q, zeros(9).fill(NaN)).code).toBe("not-finite");
    expect(matrix.quatFromAxisAngle(q, zeros(3), 1).code).toBe("singular");
    expect([matrix.quatFromAxisAngle(q, zeros(3), 0).code, q]).toEqual(["ok", [1, 0, 0, 0]]);
  });
});
