import * as v from "fieldproof";

const user = v.object({
  id: v.string(v.uuid()),
  email: v.string(v.email()),
  bio: v.optional(v.string(v.size({ max: 160 }))),
});

export const createUser = v.omit(user, ["id"]);
export const patchUser = v.partial(createUser);
export const publicProfile = v.required(v.pick(user, ["id", "bio"]));
export const signUp = v.extend(createUser, { password: v.string(v.password()) });
export const invitation = v.object({ to: user.fields.email });
