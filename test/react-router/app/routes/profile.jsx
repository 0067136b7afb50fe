import { useUnsavedChanges } from "fieldproof/react";
import { useRouteForm } from "fieldproof/react-router";
import { useState } from "react";
import { Form, Link, useBlocker, useFetcher } from "react-router";
import { load, save } from "../people.server.js";
import { Controls, person } from "../person.jsx";

export const loader = (request) => load(request);
export const action = (request) => save(request);

function Bob({ defaultValues }) {
  const fetcher = useFetcher();
  const form = useRouteForm(person, { defaultValues, fetcher });
  return (
    <fetcher.Form {...form.formProps} aria-label="bob">
      <input type="hidden" name="id" value="bob" />
      <Controls of={form} />
    </fetcher.Form>
  );
}

export default function Profile({ loaderData }) {
  const form = useRouteForm(person, { defaultValues: loaderData.ada });
  const blocker = useBlocker(useUnsavedChanges(form));
  const [showsBob, setShowsBob] = useState(false);
  return (
    <>
      <Form {...form.formProps} aria-label="ada" encType="multipart/form-data">
        <Controls of={form} />
      </Form>
      <Link to="../away" relative="path">
        Away
      </Link>
      {blocker.state === "blocked" && <button onClick={blocker.reset}>Stay</button>}
      {showsBob ? <Bob defaultValues={loaderData.bob} /> : <button onClick={() => setShowsBob(true)}>Edit Bob</button>}
    </>
  );
}
