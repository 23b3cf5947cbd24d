import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { type Plugin, rollup, type RollupError, type RollupLog } from "rollup";
import { expect } from "vitest";
import { scratch } from "../../../test/support/scratch";
import { microcalc } from "../src/index";

export type Files = Record<string, string | Buffer>;

const IMPORTS =
  'import { constant, derivativeOf, differentiable, gradientOf, hessianOf, jacobianOf, jacobianVectorOf, specialize, vectorJacobianOf } from "microcalc/compile"; ';

export const requireBuilt = createRequire(new URL("../../../package.json", import.meta.url));

export const resolver: Plugin = {
  name: "resolver",
  resolveId(specifier, importer) {
    if (specifier === "microcalc/autodiff") return { id: specifier, external: true };
    if (specifier.startsWith("microcalc/")) {
      return requireBuilt.resolve(specifier).replace(/cjs$/, "js");
    }
    const isBare = importer && specifier.startsWith("./") && !/\.\w+$/.test(specifier);
    return isBare ? join(dirname(importer), `${specifier}.ts`) : null;
  },
};

export const typeStripper: Plugin = {
  name: "type-stripper",
  transform(code, id) {
    if (!/\.(ts|json)$/.test(id)) return null;
    const options = id.endsWith("json") ? { loader: "json", format: "esm" } : { loader: "ts" };
    return transformSync(code, { ...(options as object), sourcemap: true, sourcefile: id });
  },
};

/** Bundles `main.ts`, which gets the import of microcalc/compile on its first line, and runs it. */
export async function build(
  main: string,
  files: Files = {},
  plugins = (compiler: Plugin) => [compiler, typeStripper],
) {
  const folder = scratch({ "main.ts": IMPORTS + main, ...files });
  const warnings: RollupLog[] = [];
  let generated = "";
  const spy: Plugin = {
    name: "spy",
    transform(code, id) {
      if (id.endsWith("main.ts")) generated = code;
    },
  };
  const bundle = await rollup({
    input: join(folder, "main.ts"),
    plugins: [
      resolver,
      ...plugins(microcalc()).flatMap((each) => (each.name === "microcalc" ? [each, spy] : each)),
    ],
    onwarn: (warning) => warning.plugin && warnings.push(warning),
  });
  const { output } = await bundle.generate({ format: "cjs", exports: "named", sourcemap: true });
  const [{ code, map }] = output;
  const exports: Record<string, any> = {};
  new Function("exports", "require", code)(exports, requireBuilt);
  return { exports, generated, warnings, code, map };
}

/** The value of one expression, after `before`. */
export async function compiled(expression: string, before = "", files: Files = {}) {
  return (await build(`${before}\nexport const it = ${expression};`, files)).exports.it;
}

export async function refusal(...args: Parameters<typeof build>): Promise<RollupError> {
  const error = await build(...args).then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error?.plugin, `the plugin did not refuse it: ${error?.stack}`).toBe("microcalc");
  expect(error.loc, error.stack).toBeDefined();
  return error;
}

/** Within `tolerance` of the largest expected entry. */
export function expectNear(got: any, expected: number | number[], tolerance = 1e-13) {
  const [gotList, expectedList] = [got, expected].map((each) =>
    typeof each === "number" ? [each] : Array.from(each as number[]),
  );
  const scale = Math.max(...expectedList.map(Math.abs));
  const isNear = expectedList.every((each, i) => Math.abs(gotList[i] - each) <= tolerance * scale);
  expect(gotList).toHaveLength(expectedList.length);
  expect(isNear, `got ${gotList}, expected ${expectedList}`).toBe(true);
}

/** Calls a function of the form `(out, ...)` and returns what it wrote. */
export function filled(f: any, length: number, ...args: unknown[]): number[] {
  const out = Array(length).fill(NaN);
  f(out, ...args);
  return out;
}

export const ad = requireBuilt("microcalc/autodiff");
const [tape, forward] = [ad.createTape(50_000), ad.createForward(256)];

/** The value and the gradient of a function on tracked numbers, in reverse and in forward mode. */
export function trackedGradients(f: any, v: number[], ...data: unknown[]): number[][] {
  const modes = [
    ad.createGradient(f, v.length, tape),
    ad.createForwardGradient(f, v.length, forward),
  ];
  return modes.map((gradient) => {
    const out = v.map(() => NaN);
    return [gradient(out, v, ...data), ...out];
  });
}
