import * as v from "fieldproof";
import { compile } from "fieldproof/compile";

const order = compile(v.object({ lines: v.array(v.object({ sku: v.string(), qty: v.integer(v.min(1)) })) }));

export const checkOrder = (body: unknown) => v.validate(order, body);
