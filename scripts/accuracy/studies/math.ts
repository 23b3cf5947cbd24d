import { type Name, NAMES, truth, ulpsFrom } from "../../../packages/math/test/reference";
import { samplesOf } from "../../../packages/math/test/samples";
import { conformanceDevice, type Row, rowsOf, type Study } from "../study";

const SAMPLES_EACH = 300;

const FAMILIES: Name[][] = [
  ["sqrt", "cbrt", "hypot"],
  ["pow", "powi"],
  ["exp", "expm1"],
  ["log", "log1p", "log2", "log10"],
  ["sin", "cos", "tan"],
  ["asin", "acos", "atan", "atan2"],
  ["sinh", "cosh", "tanh"],
  ["asinh", "acosh", "atanh"],
];

interface Samples {
  name: Name;
  lists: number[][];
  exact: bigint[];
}

function familyRow(names: Name[]): Row {
  const cases = names.map((name): Samples => {
    const lists = samplesOf(name, SAMPLES_EACH);
    return { name, lists, exact: lists.map((args) => truth(name, args)) };
  });
  const { worst } = rowsOf<Samples, number[]>(({ name, lists }) => ["each", [name, lists]]);
  const row = worst(`\`${names.join(" ")}\``, cases, ({ exact }, got) =>
    Math.max(...exact.map((value, index) => ulpsFrom(value, got[index]))),
  );
  return { ...row, cases: cases.flatMap(({ lists }) => lists).length };
}

export function mathStudy(): Study {
  const others = NAMES.filter((name) => !FAMILIES.flat().includes(name));
  return { device: conformanceDevice("math"), rows: [...FAMILIES, others].map(familyRow) };
}
