import * as v from "fieldproof";
import { AutoFields, type AutoControlProps } from "fieldproof/auto";
import { useValidatedField, useValidatedForm } from "fieldproof/react";

const review = v.object({ id: v.string(), text: v.string(), stars: v.integer(v.min(1), v.max(5)) });

function Stars({ of, label }: AutoControlProps<number>) {
  const field = useValidatedField(of);
  return (
    <div>
      <label {...field.labelProps}>{label}</label>
      <input {...field.inputProps} type="range" min={1} max={5} />
      <p {...field.errorProps}>{field.error}</p>
    </div>
  );
}

export function Review({ id }: { id: string }) {
  const form = useValidatedForm(review, { defaultValues: { id, stars: 3 } });
  return (
    <form {...form.formProps}>
      <AutoFields of={form} order={["stars"]} hide={["id"]} controls={{ paths: { stars: Stars } }} />
      <button>Send</button>
    </form>
  );
}
