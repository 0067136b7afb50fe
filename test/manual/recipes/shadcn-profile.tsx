import * as z from "zod";
import {
  Form,
  FormControl,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  useForm,
  zodResolver,
} from "@/components/ui/form";

const profile = z.object({ name: z.string().min(2, "Enter at least two letters.") });

export function Profile({ save }: { save: (values: z.infer<typeof profile>) => Promise<void> }) {
  const form = useForm({ resolver: zodResolver(profile), defaultValues: { name: "" } });
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(save)}>
        <FormField
          control={form.control}
          name="name"
          render={({ field }) => (
            <FormItem>
              <FormLabel>Name</FormLabel>
              <FormControl>
                <input {...field} />
              </FormControl>
              <FormMessage />
            </FormItem>
          )}
        />
        <button disabled={form.formState.isSubmitting}>Save</button>
      </form>
    </Form>
  );
}
