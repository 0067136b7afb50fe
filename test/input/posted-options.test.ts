import { expect, it } from "vitest";
import * as v from "../../src/index.js";

it.each(["Flat 1\nHigh Street", "Flat 1\rHigh Street", "Flat 1\r\nHigh Street\n"])(
  "the option %j matches after it was posted",
  async (option) => {
    const schema = v.object({ one: v.oneOf([option, "other"]), many: v.array(v.oneOf([option, "other"])) });
    const body = new FormData();
    for (const name of ["one", "many"]) body.append(name, option);
    const posted = await new Response(body).formData();
    expect(posted.get("one")).not.toBe(option);
    expect((await v.validateFormData(schema, posted)).value).toEqual({ one: option, many: [option] });
  },
);
