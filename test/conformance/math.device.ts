import * as math from "microcalc/math";

export function each(name, lists) {
  return lists.map((args) =>
    args.length > 1 ? math[name](args[0], args[1]) : math[name](args[0]),
  );
}

export function rootOfNineRoundedUp() {
  return Math.ceil(math.sqrt(9));
}
