import fc from "fast-check";

interface Context {
  depth: number;
  /** The `break` and `continue` statements that are valid here. */
  jumps: string[];
}

/** Makes an ES5 function of nested loops, labels, switches and `try`, which logs the path it takes. */
function randomFunction(pick: (count: number) => number) {
  let names = 0;
  const choose = (options) => options[pick(options.length)];
  const condition = () => choose(["tick() % 2", "tick() % 3 === 0", '"a" in box', "!late"]);

  function statement({ depth, jumps }: Context): string {
    const id = ++names;
    const inner = (...more: string[]) =>
      statement({ depth: depth - 1, jumps: [...jumps, ...more] });
    const list = (...more: string[]) => `${inner(...more)} ${inner(...more)}`;
    const loop = ["break;", "continue;", `break L${id};`, `continue L${id};`];
    const leaves = [
      () => `log(${id});`,
      () => `"string" === typeof box.a && log(${id});`,
      () => `late = helper(${id});`,
      () => `if (${condition()}) ${choose([`return ${id};`, `throw ${id};`, `fail(${id});`])}`,
      () => `if (${condition()}) ${choose([";", ...jumps])}`,
      () => choose([";", ...jumps]),
    ];
    const clauses = () =>
      ["case 0:", "case 1:"]
        .toSpliced(pick(3), 0, "default:")
        .map((head) => head + inner("break;"));
    const branches = [
      () => `{ ${list()} }`,
      () => `if (${condition()}) ${inner()} else ${inner()}`,
      () => `L${id}: { ${list(`break L${id};`)} }`,
      () =>
        `L${id}: for (var i${id} = ("a" in box) ? 0 : 1; i${id} < 2; i${id}++) { ${list(...loop)} }`,
      () => `L${id}: for (var key${id} in box) ${inner(...loop)}`,
      () => `L${id}: while (tick() % 3) ${inner(...loop)}`,
      () => `L${id}: do ${inner(...loop)} while (tick() % 3);`,
      () => `switch (tick() % 3) { ${clauses().join(" ")} }`,
      () => `try { ${list()} } catch (error) { log(error); ${inner()} }`,
      () => `try { ${list()} } finally { ${inner()} }`,
      () => `try { ${inner()} } catch (error) { ${inner()} } finally { ${inner()} }`,
    ];
    return choose(depth > 0 ? branches : leaves)();
  }

  const body = statement({ depth: 3, jumps: [] });
  return `function () { ${body} return late; var late; function helper(x) { return x + 1; } }`;
}

/** A program that runs `count` random functions, and prints a line for each. */
export function randomProgram(seed: number, count: number) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 100 * count });
  let next = 0;
  const pick = (limit: number) => numbers[next++ % numbers.length] % limit;
  return `var ticks, path, box = { a: "text", b: 2 };
    function tick() { if (++ticks > 40) return 0; return (ticks * ticks + (ticks >> 1)) % 7; }
    function log(value) { path.push(value); }
    function fail(value) { throw value; }
    [${Array.from({ length: count }, () => randomFunction(pick)).join(",\n")}].forEach(function (run, index) {
      ticks = 0;
      path = [];
      try { log("gave " + run()); } catch (error) { log("threw " + error); }
      print(index, path.join());
    });`;
}
