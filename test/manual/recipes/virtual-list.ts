import * as v from "fieldproof";
import { useValidatedForm } from "fieldproof/react";

const order = v.object({ lines: v.array(v.object({ qty: v.integer() })) });

export function useOrderForm(scrollToRow: (index: number) => void) {
  return useValidatedForm(order, {
    onReveal(path) {
      const [, index] = v.parsePath(path);
      if (typeof index === "number") scrollToRow(index);
    },
  });
}
