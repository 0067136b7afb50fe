const order = { type: "object", required: ["email"], properties: { email: { type: "string", format: "email" } } };
const Address = { type: "object", required: ["city"], properties: { city: { type: "string" } } };

export const api = {
  openapi: "3.1.0",
  info: { title: "Orders", version: "1" },
  paths: {
    "/orders": {
      post: { operationId: "createOrder", requestBody: { content: { "application/json": { schema: order } } } },
    },
  },
  components: { schemas: { Address } },
};
