import * as v from "fieldproof";
import { data, redirect } from "react-router";
import { person } from "./person.jsx";

// Each test has a team of its own.
const teams = new Map();

export function load({ params: { team } }) {
  if (!teams.has(team)) {
    teams.set(team, { ada: { email: "ada@example.com", budget: 10 }, bob: { email: "bob@example.com", budget: 20 } });
  }
  return teams.get(team);
}

export async function save({ request, params }) {
  const entries = await request.formData();
  const id = entries.get("id") ?? "ada";
  const result = await v.validateFormData(person, entries, { locale: "de" });
  const refuse = (violations) => data({ id, reply: v.reply(result, violations) }, 422);
  if (!result.isValid) return refuse();
  const { photo, ...value } = result.value;
  if (value.email === "taken@example.com") return refuse([{ path: "email", message: "Schon vergeben." }]);
  if (value.email === "crash@example.com") throw data(null, 500);
  load({ params })[id] = { ...value, ...(photo && { portrait: await photo.text() }) };
  if (entries.get("intent") === "leave") return redirect(`/${params.team}/away`);
  if (entries.get("intent") === "reload") return redirect(new URL(request.url).pathname.replace(/\.data$/, ""));
  return { id, reply: v.reply(result) };
}
