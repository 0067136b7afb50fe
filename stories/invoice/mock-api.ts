import * as v from "fieldproof";
import { server } from "../server.js";
import { invoice, type Invoice } from "./invoice.js";

export interface Api {
  load(): Invoice;
  patch(changes: object): Promise<{ violations: readonly v.ViolationInput[] }>;
}

const first: Invoice = {
  number: "2031-017",
  customer: "Lindgren Bakery",
  country: "DE",
  vatRate: "0.19",
  lines: [
    { description: "Oven repair, hours", quantity: "3", price: "85.00" },
    { description: "Door seal, metres", quantity: "0.5", price: "16.15" },
  ],
};

/** A server that takes `delay` milliseconds and fails every nth request. Its database outlasts a reload. */
export function mockApi({ delay, failsEvery }: { delay: number; failsEvery: number }): Api {
  let requests = 0;
  const load = () => (JSON.parse(sessionStorage.getItem("invoice-database") ?? "null") as Invoice | null) ?? first;
  return {
    load,
    async patch(changes) {
      await new Promise((resolve) => setTimeout(resolve, delay));
      if (server.isDown || ++requests % failsEvery === 0) throw new Error("503 Service Unavailable");
      // This computes the totals again, whatever was sent for them.
      const result = v.validate(invoice, { ...load(), ...changes });
      if (!result.isValid) return result;
      if (result.value.number === "2031-001") {
        return { violations: [{ path: "number", message: "Another invoice has this number." }] };
      }
      sessionStorage.setItem("invoice-database", JSON.stringify(result.value));
      return result;
    },
  };
}
