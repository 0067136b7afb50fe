import * as v from "./node_modules/fieldproof/dist/index.js";

const double = v.typeRequirement(v.number(), (value) => value * 2);
postMessage([typeof process, double(2), v.validate(v.string(v.email()), "ada").violations[0].constraint.id]);
