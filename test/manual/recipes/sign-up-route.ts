import * as v from "fieldproof";
import { signUp } from "./sign-up-schema.js";

export async function POST(request: Request): Promise<Response> {
  const result = v.validate(signUp, await request.json().catch(() => undefined));
  if (!result.isValid) return Response.json(result.violations, { status: 422 });
  return Response.json({ welcome: result.value.email });
}
