import Fastify from "fastify";

const object = (properties) => ({ type: "object", required: Object.keys(properties), properties });
const body = object({
  email: { type: "string", format: "email" },
  firstName: { type: "string", minLength: 2 },
  password: { type: "string", minLength: 8, pattern: "\\d" },
  size: { enum: ["S", "M"] },
  address: object({ zip: { type: "string", pattern: "^\\d{5}$" } }),
  lines: {
    type: "array",
    items: object({ sku: { type: "string", minLength: 1 }, qty: { type: "integer", minimum: 1 } }),
  },
});

const app = Fastify({ ajv: { customOptions: { allErrors: true } } });
app.post("/orders", { schema: { body } }, () => ({}));
await app.listen({ port: +process.env.PORT, host: "127.0.0.1" });
