// numeric's generated functions look for it on Node's `global`, which XS lacks.
if (typeof global === "undefined") Object.assign(globalThis, { global: globalThis });
