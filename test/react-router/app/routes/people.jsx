import { useRouteForm } from "fieldproof/react-router";
import { useFetcher } from "react-router";
import { load, save } from "../people.server.js";
import { Controls, person } from "../person.jsx";

export const loader = (request) => load(request);
export const action = (request) => save(request);

function Person({ id, defaultValues }) {
  const fetcher = useFetcher();
  const form = useRouteForm(person, { defaultValues, fetcher, replyOf: (data) => data.id === id && data.reply });
  return (
    <fetcher.Form {...form.formProps} aria-label={id} encType="multipart/form-data">
      <input type="hidden" name="id" value={id} />
      <Controls of={form} />
    </fetcher.Form>
  );
}

export default ({ loaderData }) =>
  Object.entries(loaderData).map(([id, person]) => <Person key={id} id={id} defaultValues={person} />);
