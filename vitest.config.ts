import { defineConfig } from "vitest/config";
import { workspacePackages } from "./scripts/build/workspace";

export default defineConfig({
  resolve: {
    // `@microcalc/NAME` is the source, for unit tests; `microcalc/NAME` is the built package.
    alias: workspacePackages().map(({ name, folder }) => ({
      find: new RegExp(`^@microcalc/${name}(?=/|$)`),
      replacement: `${folder}/src`,
    })),
  },
  test: {
    include: ["{packages,targets}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/fixtures/**"],
    server: { deps: { external: [/\/dist\//] } },
    // The bundler's tools take seconds to load, so each worker loads them once.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
