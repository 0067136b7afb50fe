import * as v from "valibot";
import { COLUMNS, MAX, MESSAGES, MIN, type Line, type Values } from "../model.js";
import { duplicatesIn, hasNoMarkup, shapeOf } from "./shared.js";

const text = () => v.pipe(v.string(), v.minLength(MIN), v.maxLength(MAX), v.check(hasNoMarkup, MESSAGES.markup));
export const fieldsSchema = (values: Values) => v.object(shapeOf(Object.keys(values), text));

const unique = v.rawCheck<Line[]>(({ dataset, addIssue }) => {
  if (!dataset.typed) return;
  for (const key of duplicatesIn(dataset.value)) {
    const line = dataset.value[key]!;
    addIssue({
      message: MESSAGES.duplicate,
      path: [
        { type: "array", origin: "value", input: dataset.value, key, value: line },
        { type: "object", origin: "value", input: line, key: "sku", value: line.sku },
      ],
    });
  }
});
export const rowsSchema = () => v.object({ lines: v.pipe(v.array(v.object(shapeOf(COLUMNS, text))), unique) });
