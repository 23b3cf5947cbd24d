// An alias minifies, and spares XS two lookups by name on each use.
export const abs: (x: number) => number = Math.abs;
export const max: (x: number, y: number) => number = Math.max;
export const finite: (x: number) => boolean = isFinite;
