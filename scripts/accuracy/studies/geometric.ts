import {
  geometricCall,
  type GeometricCase,
  type Parts,
} from "../../../test/conformance/calls/multivector";
import { casesOf } from "../../../test/support/cases";
import { entrywiseError } from "../errors";
import { conformanceDevice, rowsOf, type Study } from "../study";

type Got = Parts & { code: string };

const errorOf = ({ expected }: GeometricCase, { code, value, dual }: Got): number =>
  entrywiseError(code === "ok" && [value, dual], [expected.value, expected.dual]);

export function geometricStudy(): Study {
  const { worst } = rowsOf<GeometricCase, Got>(geometricCall);
  return {
    device: conformanceDevice("multivector"),
    rows: [
      worst(
        "Products and reverses, with derivatives",
        casesOf("geometric", "product", "reverse"),
        errorOf,
      ),
      worst("Exponentials, with derivatives", casesOf("geometric", "exp"), errorOf),
    ],
  };
}
