/** Documents to start from. */
export const examples = {
  "Event booking": {
    type: "object",
    required: ["name", "email", "day", "ticket", "terms"],
    properties: {
      name: { type: "string", maxLength: 80 },
      email: { type: "string", format: "email", description: "The tickets are sent here." },
      day: { type: "string", format: "date" },
      ticket: { enum: ["Standard", "Student", "Patron"] },
      donation: { type: "number", minimum: 1 },
      meals: { type: "array", uniqueItems: true, items: { enum: ["Lunch", "Dinner"] } },
      guests: {
        type: "array",
        maxItems: 3,
        items: {
          type: "object",
          required: ["name"],
          properties: { name: { type: "string" }, age: { type: "integer", minimum: 0 } },
        },
      },
      terms: { title: "I accept the terms", const: true },
    },
    if: { properties: { ticket: { const: "Student" } }, required: ["ticket"] },
    // oxlint-disable-next-line unicorn/no-thenable -- the keyword of JSON Schema
    then: { properties: { school: { type: "string" } }, required: ["school"] },
  },
  "Variants and records": {
    type: "object",
    required: ["delivery"],
    properties: {
      delivery: {
        oneOf: [
          {
            title: "By webhook",
            type: "object",
            required: ["by", "url"],
            properties: {
              by: { const: "webhook" },
              url: { title: "URL", type: "string", format: "uri" },
              headers: { type: "object", additionalProperties: { type: "string" } },
            },
          },
          {
            title: "By email",
            type: "object",
            required: ["by", "to"],
            properties: {
              by: { const: "email" },
              to: {
                anyOf: [
                  { title: "One address", type: "string", format: "email" },
                  { title: "Several", type: "array", minItems: 2, items: { type: "string", format: "email" } },
                ],
              },
            },
          },
        ],
      },
      retries: { type: "integer", minimum: 0, maximum: 10, default: 3 },
      isPaused: { title: "Paused", type: "boolean" },
    },
  },
  "A tree": {
    type: "object",
    required: ["label"],
    properties: { label: { type: "string" }, children: { type: "array", items: { $ref: "#" } } },
  },
};
