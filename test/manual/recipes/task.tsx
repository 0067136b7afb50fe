import * as v from "fieldproof";
import { useValidatedField } from "fieldproof/react";
import { useRouteForm } from "fieldproof/react-router";
import { useFetcher } from "react-router";

const task = v.object({ title: v.string() });

export function Task({ id, title }: { id: string; title: string }) {
  const fetcher = useFetcher<{ id: string; reply: v.Reply }>();
  const form = useRouteForm(task, {
    defaultValues: { title },
    fetcher,
    replyOf: (data) => data.id === id && data.reply,
  });
  const field = useValidatedField(form, "title");
  return (
    <fetcher.Form {...form.formProps}>
      <input type="hidden" name="id" value={id} />
      <input aria-label="Title" {...field.inputProps} />
      <p {...field.errorProps}>{field.error}</p>
    </fetcher.Form>
  );
}
