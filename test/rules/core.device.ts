import type { Usages } from "./usage";

export const usages: Usages = {
  createResult: { writes: [], calls: [() => []] },
};
