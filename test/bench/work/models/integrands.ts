export const INTEGRANDS: Record<string, (x: number) => number> = {
  sine: (x) => Math.sin(x),
  arctangent: (x) => 4 / (1 + x * x),
  bell: (x) => x * Math.exp(-x * x),
  ringing: (x) => Math.exp(-x) * Math.cos(5 * x),
  runge: (x) => 1 / (1 + 25 * x * x),
};
