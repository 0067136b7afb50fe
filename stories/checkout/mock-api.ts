import { server } from "../server.js";
import type { Api, Line } from "./order.js";

export const cart: Line[] = [
  { sku: "BRA-210", quantity: "12.5", price: "14.80" },
  { sku: "ETH-104", quantity: "60", price: "21.40" },
];

const stock = new Map([["ETH-104", 40]]);

/** What Spring Boot answers when `@Max` fails on one line. */
const springError = (field: string, max: number) => ({
  status: 400,
  error: "Bad Request",
  message: "Validation failed for object='order'. Error count: 1",
  errors: [
    {
      objectName: "order",
      field,
      code: "Max",
      codes: [`Max.order.${field}`, `Max.${field}`, "Max"],
      arguments: [{ code: field, defaultMessage: field }, max],
      defaultMessage: `must be less than or equal to ${max}`,
    },
  ],
});

/** A slow server. It knows taken@example.com, and has only 40 kg of ETH-104. */
export function mockApi(latency: number): Api {
  const wait = (time: number) => new Promise((resolve) => setTimeout(resolve, time));
  return {
    async isEmailTaken(email) {
      await wait(latency / 3);
      return email.toLowerCase() === "taken@example.com";
    },
    async placeOrder({ lines }) {
      await wait(latency);
      if (server.isDown) throw new Error("503 Service Unavailable");
      for (const [index, { sku, quantity }] of lines.entries()) {
        const max = stock.get(sku) ?? Infinity;
        if (Number(quantity) > max) return Response.json(springError(`lines[${index}].quantity`, max), { status: 400 });
      }
      return new Response(null, { status: 201 });
    },
  };
}
