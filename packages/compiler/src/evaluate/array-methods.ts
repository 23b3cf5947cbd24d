import { callValue } from "./calls";
import { hasRunTimeLength, lazyArray } from "./lazy-array";
import { binary } from "./operators";
import { forEachIndex } from "./loops";
import type { Machine } from "./machine";
import { coerce, elementsOf, getMember, lengthOf, setMember } from "./members";
import { Aggregate, Builtin, Cell, isPrimitive, type Value } from "./values";

type Method = (machine: Machine, array: Value, args: Value[]) => Value;

function knownNumbers(machine: Machine, args: Value[]): number[] {
  return args.every(isPrimitive)
    ? (args as number[])
    : machine.fail("These bounds must be known at build time. Use a `for` loop instead.");
}

function like(machine: Machine, array: Value, elements: Value[]): Aggregate {
  const kind = array instanceof Aggregate ? array.kind : "Array";
  return machine.array(
    elements.map((element) => coerce(machine, kind, element)),
    kind,
  );
}

const isArray = (value: Value): boolean => value instanceof Aggregate && value.kind === "Array";

const flatten = (machine: Machine, values: Value[]): Value[] =>
  values.flatMap((value) => (isArray(value) ? elementsOf(machine, value) : [value]));

/** A method that rearranges a list of elements, applied to the array itself. */
function rearranging(
  change: (elements: Value[], args: Value[], machine: Machine) => Value | Value[],
): Method {
  return (machine, array, args) => {
    const elements = elementsOf(machine, array);
    const result = change(elements, args, machine);
    elements.forEach((element, index) => setMember(machine, array, index, element));
    if (isArray(array)) setMember(machine, array, "length", elements.length);
    return Array.isArray(result) ? array : result;
  };
}

function reducing(isBackward: boolean): Method {
  return (machine, array, args) => {
    const length = getMember(machine, array, "length");
    const position = (index: Value): Value =>
      isBackward ? binary(machine, "-", binary(machine, "-", length, 1), index) : index;
    const hasStart = args.length > 1;
    const total = machine.flow.cell(hasStart ? args[1] : getMember(machine, array, position(0)));
    forEachIndex(machine, array, hasStart ? 0 : 1, (index) => {
      const at = position(index);
      const parameters = [machine.read(total), getMember(machine, array, at), at, array];
      machine.flow.set(total, callValue(machine, args[0], parameters));
      return true;
    });
    return machine.read(total);
  };
}

/** Finds the first element for which `test` is `wanted`, and gives `found` of it. */
function searching(
  wanted: boolean,
  found: (element: Value, index: Value) => Value,
  otherwise: Value,
): Method {
  return (machine, array, [test]) => {
    const result = machine.flow.cell(otherwise);
    forEachIndex(machine, array, 0, (index, { leave }) => {
      const element = getMember(machine, array, index);
      const stop = (): boolean => {
        machine.flow.set(result, found(element, index));
        return leave();
      };
      const holds = machine.test(callValue(machine, test, [element, index, array]));
      return wanted
        ? machine.flow.branch(holds, stop, () => true)
        : machine.flow.branch(holds, () => true, stop);
    });
    return machine.read(result);
  };
}

const mapped = (machine: Machine, array: Value, map: Value): Value[] =>
  elementsOf(machine, array).map((element, index) =>
    callValue(machine, map, [element, index, array]),
  );

const equalTo = (machine: Machine, wanted: Value): Builtin =>
  new Builtin("equals", ([element]) => binary(machine, "===", element, wanted));

const findIndex = searching(true, (_, index) => index, -1);
const some = searching(true, () => true, false);

/** A method that makes an element for each index. */
function making(
  element: (machine: Machine, array: Value, index: Value, args: Value[]) => Value,
  keepsKind = false,
): Method {
  return (machine, array, args) => {
    const at = (index: Value): Value => element(machine, array, index, args);
    if (hasRunTimeLength(machine, array))
      return lazyArray(machine, getMember(machine, array, "length"), at);
    const elements = Array.from({ length: lengthOf(machine, array) }, (_, index) => at(index));
    return keepsKind ? like(machine, array, elements) : machine.array(elements);
  };
}

const slice: Method = (machine, array, args) => {
  const bounds = knownNumbers(machine, args);
  const [start = 0] = bounds;
  const isTail = bounds.length < 2 && Number.isInteger(start) && start >= 0;
  if (!isTail || !hasRunTimeLength(machine, array)) {
    return like(machine, array, elementsOf(machine, array).slice(...bounds));
  }
  const rest = machine.scalar(binary(machine, "-", getMember(machine, array, "length"), start));
  const length = machine.graph.call("max", [rest, machine.graph.constant(0)]);
  return lazyArray(machine, length, (index) =>
    getMember(machine, array, binary(machine, "+", index, start)),
  );
};

const METHODS: Record<string, Method> = {
  at(machine, array, args) {
    const index = Math.trunc(knownNumbers(machine, args)[0]) || 0;
    const length = index < 0 ? getMember(machine, array, "length") : 0;
    return getMember(machine, array, binary(machine, "+", length, index));
  },
  map: making(
    (machine, array, index, [map]) =>
      callValue(machine, map, [getMember(machine, array, index), index, array]),
    true,
  ),
  flatMap: (machine, array, [map]) => machine.array(flatten(machine, mapped(machine, array, map))),
  flat(machine, array, args) {
    if (args.length > 0) machine.fail("Call `flat()` once for each level.");
    return machine.array(flatten(machine, elementsOf(machine, array)));
  },
  concat: (machine, array, args) =>
    machine.array([...elementsOf(machine, array), ...flatten(machine, args)]),
  slice,
  keys: making((_, __, index) => index),
  entries: making((machine, array, index) =>
    machine.array([index, getMember(machine, array, index)]),
  ),
  filter(machine, array, [test]) {
    const kept = knownNumbers(machine, mapped(machine, array, test));
    return like(
      machine,
      array,
      elementsOf(machine, array).filter((_, index) => kept[index]),
    );
  },
  forEach(machine, array, [visit]) {
    forEachIndex(machine, array, 0, (index) => {
      callValue(machine, visit, [getMember(machine, array, index), index, array]);
      return true;
    });
    return undefined;
  },
  reduce: reducing(false),
  reduceRight: reducing(true),
  some,
  every: searching(false, () => false, true),
  find: searching(true, (element) => element, undefined),
  findIndex,
  indexOf: (machine, array, [wanted]) => findIndex(machine, array, [equalTo(machine, wanted)]),
  includes: (machine, array, [wanted]) => some(machine, array, [equalTo(machine, wanted)]),
  push(machine, array, args) {
    for (const element of args) setMember(machine, array, lengthOf(machine, array), element);
    return lengthOf(machine, array);
  },
  pop: rearranging((elements) => elements.pop()),
  shift: rearranging((elements) => elements.shift()),
  unshift: rearranging((elements, args) => elements.unshift(...args)),
  reverse: rearranging((elements) => elements.reverse()),
  fill: rearranging((elements, [value, ...range], machine) =>
    elements.fill(value, ...knownNumbers(machine, range)),
  ),
  set(machine, array, [source, ...offset]) {
    const [start = 0] = knownNumbers(machine, offset);
    elementsOf(machine, source).forEach((element, index) =>
      setMember(machine, array, start + index, element),
    );
    return undefined;
  },
  subarray(machine, array, args) {
    if (!(array instanceof Aggregate) || array.changing.size > 0 || array.source) {
      return machine.fail(
        "A view of a run-time array would allocate. Add an offset to the index instead.",
      );
    }
    const cells = elementsOf(machine, array).map(
      (_, index) => array.cells.get(String(index)) as Cell,
    );
    const view = machine.array([], array.kind);
    const shared = cells.slice(...knownNumbers(machine, args));
    shared.forEach((cell, index) => view.cells.set(String(index), cell));
    view.cells.set("length", new Cell(shared.length, view.born));
    view.base = array.base ?? array;
    return view;
  },
};

export const isArrayMethod = (name: string): boolean => Object.hasOwn(METHODS, name);

export function arrayMethod(machine: Machine, name: string): Builtin {
  if (!isArrayMethod(name))
    machine.fail(`The array method \`${name}\` cannot be compiled. Write it as a loop.`);
  return new Builtin(name, (args, array) => METHODS[name](machine, array, args));
}
