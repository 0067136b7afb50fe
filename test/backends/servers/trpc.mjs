import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import * as z from "zod";

const order = z.object({
  email: z.email(),
  firstName: z.string().min(2),
  password: z.string().min(8).regex(/\d/, "Add a digit."),
  size: z.enum(["S", "M"]),
  address: z.object({ zip: z.string().regex(/^\d{5}$/) }),
  lines: z.array(z.object({ sku: z.string().min(1, "Pick a product."), qty: z.int().min(1) })),
});

const { router, procedure } = initTRPC.create();
createHTTPServer({ router: router({ orders: procedure.input(order).mutation(() => ({})) }) }).listen(
  +process.env.PORT,
  "127.0.0.1",
);
