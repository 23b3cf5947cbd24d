import { defineConfig } from "vitest/config";

// These install from the registry and build the project anew, so they stand apart from `npm test`.
export default defineConfig({
  test: { include: ["test/packaging/*.check.ts"], testTimeout: 900_000, hookTimeout: 900_000 },
});
