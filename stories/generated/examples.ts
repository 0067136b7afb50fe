import type { Catalog } from "fieldproof";

/** Documents to start from. */
export const examples = {
  "Event booking": {
    type: "object",
    required: ["name", "email", "day", "ticket", "terms"],
    properties: {
      name: { title: "Name", type: "string", maxLength: 80 },
      email: { title: "Email", type: "string", format: "email", description: "The tickets are sent here." },
      day: { title: "Day", type: "string", format: "date" },
      ticket: { title: "Ticket", enum: ["Standard", "Student", "Patron"] },
      donation: { title: "Donation", type: "number", minimum: 1 },
      meals: { title: "Meals", type: "array", uniqueItems: true, items: { enum: ["Lunch", "Dinner"] } },
      guests: {
        title: "Guests",
        type: "array",
        maxItems: 3,
        items: {
          type: "object",
          required: ["name"],
          properties: { name: { title: "Name", type: "string" }, age: { title: "Age", type: "integer", minimum: 0 } },
        },
      },
      terms: { title: "I accept the terms", const: true },
    },
    if: { properties: { ticket: { title: "Ticket", const: "Student" } }, required: ["ticket"] },
    // oxlint-disable-next-line unicorn/no-thenable -- the keyword of JSON Schema
    then: { properties: { school: { title: "School", type: "string" } }, required: ["school"] },
  },
  "Variants and records": {
    type: "object",
    required: ["delivery"],
    properties: {
      delivery: {
        title: "Delivery",
        oneOf: [
          {
            title: "By webhook",
            type: "object",
            required: ["by", "url"],
            properties: {
              by: { title: "By", const: "webhook" },
              url: { title: "URL", type: "string", format: "uri" },
              headers: { title: "Headers", type: "object", additionalProperties: { type: "string" } },
            },
          },
          {
            title: "By email",
            type: "object",
            required: ["by", "to"],
            properties: {
              by: { title: "By", const: "email" },
              to: {
                title: "To",
                anyOf: [
                  { title: "One address", type: "string", format: "email" },
                  { title: "Several", type: "array", minItems: 2, items: { type: "string", format: "email" } },
                ],
              },
            },
          },
        ],
      },
      retries: { title: "Retries", type: "integer", minimum: 0, maximum: 10, default: 3 },
      isPaused: { title: "Paused", type: "boolean" },
    },
  },
  "A tree": {
    type: "object",
    required: ["label"],
    properties: {
      label: { title: "Label", type: "string" },
      children: { title: "Children", type: "array", items: { $ref: "#" } },
    },
  },
};

/** A document has one language. A catalog gives its labels in another; these are model-written. */
export const catalogs: Catalog[] = [
  {
    locale: "de",
    labels: {
      name: "Name",
      email: "E-Mail",
      day: "Tag",
      ticket: "Ticket",
      "ticket.Standard": "Regulär",
      "ticket.Student": "Studierende",
      "ticket.Patron": "Fördernde",
      donation: "Spende",
      meals: "Mahlzeiten",
      "meals.Lunch": "Mittagessen",
      "meals.Dinner": "Abendessen",
      guests: "Gäste",
      "guests[].name": "Name",
      "guests[].age": "Alter",
      terms: "Ich akzeptiere die Bedingungen",
      school: "Hochschule",
    },
  },
  {
    locale: "ar",
    labels: {
      name: "الاسم",
      email: "البريد الإلكتروني",
      day: "اليوم",
      ticket: "التذكرة",
      "ticket.Standard": "عادية",
      "ticket.Student": "طالب",
      "ticket.Patron": "داعم",
      donation: "التبرع",
      meals: "الوجبات",
      "meals.Lunch": "الغداء",
      "meals.Dinner": "العشاء",
      guests: "الضيوف",
      "guests[].name": "الاسم",
      "guests[].age": "العمر",
      terms: "أوافق على الشروط",
      school: "الجامعة",
    },
  },
];
