import { Popover } from "radix-ui";
import { useState } from "react";
import * as z from "zod";
import {
  Calendar,
  Checkbox,
  RadioGroup,
  RadioGroupItem,
  Select,
  SelectContent,
  SelectItem,
  SelectTrigger,
  SelectValue,
  Switch,
} from "@/components/ui/controls";
import {
  Form,
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  useForm,
  zodResolver,
} from "@/components/ui/form";

const booking = z.object({
  email: z.email("Enter your email address."),
  seats: z.number("Enter the number of seats.").int("Book whole seats.").min(1, "Book at least one seat."),
  topic: z.string("Choose a topic."),
  day: z.date("Pick a day."),
  level: z.enum(["Beginner", "Advanced"], "Choose your level."),
  reminder: z.boolean(),
  terms: z.boolean().refine((isTicked) => isTicked, "Accept the terms to book."),
});

export type Booking = z.infer<typeof booking>;

/** `book` answers whether there were seats left. */
export function Workshop({ book }: { book: (booking: Booking) => Promise<boolean> }) {
  const [isPicking, setIsPicking] = useState(false);
  const form = useForm({
    resolver: zodResolver(booking),
    defaultValues: { email: "", seats: 1, reminder: true, terms: false },
  });

  async function onSubmit(values: Booking) {
    if (!(await book(values)))
      form.setError("seats", { message: "That many seats are not free." }, { shouldFocus: true });
  }

  return (
    <Form {...form}>
      <form className="form shadcn" onSubmit={form.handleSubmit(onSubmit)}>
        <h2>Book a workshop</h2>
        <FormField
          control={form.control}
          name="email"
          render={({ field }) => (
            <FormItem>
              <FormLabel>Email</FormLabel>
              <FormControl>
                <input autoComplete="email" {...field} />
              </FormControl>
              <FormDescription>We send the ticket there.</FormDescription>
              <FormMessage />
            </FormItem>
          )}
        />
        <FormField
          control={form.control}
          name="seats"
          render={({ field }) => (
            <FormItem>
              <FormLabel>Seats</FormLabel>
              <FormControl>
                <input inputMode="numeric" {...field} />
              </FormControl>
              <FormMessage />
            </FormItem>
          )}
        />
        <FormField
          control={form.control}
          name="topic"
          render={({ field }) => (
            <FormItem>
              <FormLabel>Topic</FormLabel>
              <Select onValueChange={field.onChange} defaultValue={field.value}>
                <FormControl>
                  <SelectTrigger>
                    <SelectValue placeholder="Choose…" />
                  </SelectTrigger>
                </FormControl>
                <SelectContent>
                  <SelectItem value="bread">Bread</SelectItem>
                  <SelectItem value="pottery">Pottery</SelectItem>
                </SelectContent>
              </Select>
              <FormMessage />
            </FormItem>
          )}
        />
        <FormField
          control={form.control}
          name="day"
          render={({ field }) => (
            <FormItem>
              <FormLabel>Day</FormLabel>
              <Popover.Root open={isPicking} onOpenChange={setIsPicking}>
                <Popover.Trigger asChild>
                  <FormControl>
                    <button type="button" className="select-trigger">
                      {field.value?.toDateString() ?? "Pick…"}
                    </button>
                  </FormControl>
                </Popover.Trigger>
                <Popover.Content className="calendar" aria-label="Calendar" align="start" sideOffset={4}>
                  <Calendar
                    mode="single"
                    defaultMonth={field.value ?? new Date(2111, 10)}
                    selected={field.value}
                    onSelect={(day) => {
                      field.onChange(day);
                      setIsPicking(false);
                    }}
                  />
                </Popover.Content>
              </Popover.Root>
              <FormMessage />
            </FormItem>
          )}
        />
        <FormField
          control={form.control}
          name="level"
          render={({ field }) => (
            <FormItem>
              <FormLabel id="level">Level</FormLabel>
              <FormControl>
                <RadioGroup aria-labelledby="level" onValueChange={field.onChange} defaultValue={field.value}>
                  {booking.shape.level.options.map((level) => (
                    <FormItem key={level} className="beside">
                      <FormControl>
                        <RadioGroupItem value={level} />
                      </FormControl>
                      <FormLabel>{level}</FormLabel>
                    </FormItem>
                  ))}
                </RadioGroup>
              </FormControl>
              <FormMessage />
            </FormItem>
          )}
        />
        <FormField
          control={form.control}
          name="reminder"
          render={({ field }) => (
            <FormItem className="beside">
              <FormControl>
                <Switch checked={field.value} onCheckedChange={field.onChange} />
              </FormControl>
              <FormLabel>Remind me the day before</FormLabel>
              <FormMessage />
            </FormItem>
          )}
        />
        <FormField
          control={form.control}
          name="terms"
          render={({ field }) => (
            <FormItem className="beside">
              <FormControl>
                <Checkbox checked={field.value} onCheckedChange={field.onChange} />
              </FormControl>
              <FormLabel>I accept the terms</FormLabel>
              <FormMessage />
            </FormItem>
          )}
        />
        <div className="actions">
          <button>{form.formState.isSubmitting ? "Booking…" : "Book"}</button>
          <button type="button" onClick={() => form.reset()}>
            Reset
          </button>
        </div>
        <p role="status">{form.formState.isSubmitSuccessful && "Your seats are booked."}</p>
      </form>
    </Form>
  );
}
