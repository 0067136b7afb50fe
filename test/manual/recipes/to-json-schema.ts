import * as v from "fieldproof";
import { toJsonSchema } from "fieldproof/interop";

export const person = toJsonSchema(v.object({ age: v.integer(v.min(18)), born: v.plainDate(v.past()) }));
// … "age": { "type": "integer", "minimum": 18 },
//   "born": { "type": "string", "format": "date", "x-constraints": [{ "id": "Past", "details": {} }] }
