import { readFileSync } from "node:fs";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

const { include: deviceFolders } = JSON.parse(
  readFileSync(new URL("tsconfig.device.json", import.meta.url), "utf8"),
);

const INEXACT_ON_ESPRUINO = ["sqrt", "pow", "sin", "cos", "tan", "asin", "acos", "atan", "atan2"];

const NOT_ON_DEVICES = {
  ThrowStatement: "Device code returns a failure code.",
  ClassDeclaration: "Free functions keep a bundle to what it calls.",
  LabeledStatement: "Espruino has no labels.",
  ForOfStatement: "It allocates on XS.",
  SpreadElement: "It needs a compiler helper in ES5.",
  RestElement: "It allocates.",
  "BinaryExpression[operator='**']": "It becomes Math.pow, which is inexact on Espruino.",
  "Identifier[name='arguments']": "It allocates.",
};

export default defineConfig(
  { ignores: ["**/dist/", ".scratch/", "**/fixtures/", "**/expected/"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      // The type checker finds these, and knows each environment's globals.
      "no-undef": "off",
      eqeqeq: "error",
    },
  },
  {
    files: ["{packages,targets}/*/src/**/*.ts", "scripts/**/*.ts", "examples/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["**/test/**"],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
  {
    files: deviceFolders.map((folder) => `${folder}/**/*.ts`),
    rules: {
      "no-restricted-syntax": [
        "error",
        ...Object.entries(NOT_ON_DEVICES).map(([selector, message]) => ({ selector, message })),
      ],
    },
  },
  {
    files: deviceFolders.map((folder) => `${folder}/**/*.ts`),
    ignores: ["packages/math/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...INEXACT_ON_ESPRUINO.map((property) => ({
          object: "Math",
          property,
          message: "Import it from @microcalc/math, which is accurate on Espruino too.",
        })),
      ],
    },
  },
);
