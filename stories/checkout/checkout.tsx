import { parsePath } from "fieldproof";
import { readViolations } from "fieldproof/backends";
import { useDraft, useValidatedForm, useValidatedFormState, ValidationProvider } from "fieldproof/react";
import { useRef, useState, type MouseEvent } from "react";
import { flushSync } from "react-dom";
import { ErrorSummary } from "../fields.js";
import { Basket, LiveBasket } from "./basket.js";
import { catalogs } from "./catalogs.js";
import { Delivery } from "./delivery.js";
import { Details } from "./details.js";
import { Lines } from "./lines.js";
import { order, steps, type Api, type Line, type Order } from "./order.js";
import { english, TextContext, texts, useText } from "./text.js";
import "./checkout.css";

interface Props {
  api: Api;
  cart: Line[];
  /** Where in `sessionStorage` the draft is kept. */
  draftKey: string;
}

export function Checkout({ locale, ...props }: Props & { locale: string }) {
  const text = texts[locale] ?? english;
  return (
    <TextContext value={text}>
      <ValidationProvider locale={text.locale} catalogs={catalogs}>
        <main className="checkout" lang={text.locale} dir={text.dir}>
          <header>
            <p>{text.shop}</p>
            <h1>{text.title}</h1>
          </header>
          <Wizard {...props} />
        </main>
      </ValidationProvider>
    </TextContext>
  );
}

function Wizard({ api, cart, draftKey }: Props) {
  const text = useText();
  const [step, setStep] = useState(0);
  const [sent, setSent] = useState<Order>();
  const isLast = step === steps.length - 1;
  const heading = useRef<HTMLHeadingElement>(null);
  function goTo(next: number) {
    flushSync(() => setStep(next));
    heading.current?.focus();
  }

  const form = useValidatedForm(order, {
    defaultValues: { lines: cart },
    context: { api },
    readOnly: isLast && "submitting",
    step: isLast ? undefined : { fields: steps[step] ?? [], onValid: () => goTo(step + 1) },
    onReveal: (path) => setStep(steps.findIndex((fields) => fields.some((field) => field === parsePath(path)[0]))),
    async onSubmit(value, { form }) {
      const response = await api.placeOrder(value);
      if (response.ok) setSent(value);
      else form.setViolations(readViolations(await response.text(), { schema: order }));
    },
  });
  const draft = useDraft(form, { key: draftKey, state: [step, setStep] });
  const isSubmitting = useValidatedFormState(form, (state) => state.isSubmitting);
  const isSending = isLast && isSubmitting;

  if (sent) return <Thanks order={sent} />;
  return (
    <>
      <form className="form" {...form.formProps}>
        <ol className="steps">
          {text.steps.map((name, index) => (
            <li key={name} aria-current={index === step && "step"}>
              {name}
            </li>
          ))}
        </ol>
        <h2 ref={heading} tabIndex={-1}>
          {text.headings[step]}
        </h2>
        <div className="notices" role="status">
          {draft.status === "interrupted" && <p>{text.maybeSent}</p>}
          {draft.omitted.includes("purchaseOrder") && <p>{text.chooseAgain}</p>}
        </div>
        <ErrorSummary form={form} />
        {step === 0 && <Details form={form} />}
        {step === 1 && <Lines form={form} />}
        {step === 2 && <Delivery form={form} />}
        <div className="actions">
          {step > 0 && (
            <button type="button" aria-disabled={isSending} onClick={() => isSending || goTo(step - 1)}>
              {text.back}
            </button>
          )}
          {/* Not `disabled`, which would drop the keyboard's focus. A second submit joins the first. */}
          <button aria-disabled={isSubmitting} onClick={ignoreSecondClick}>
            {!isLast ? text.next : isSubmitting ? text.sending : text.submit}
          </button>
        </div>
      </form>
      <LiveBasket form={form} hint={draft.status === "failed" ? text.notSaved : text.saved} />
    </>
  );
}

/** A double click on Continue must not press Place order, which takes its place. */
function ignoreSecondClick(event: MouseEvent) {
  if (event.detail > 1) event.preventDefault();
}

const focusOnMount = (element: HTMLElement | null) => element?.focus();

function Thanks({ order }: { order: Order }) {
  return (
    <>
      <div className="form thanks">
        <h2 tabIndex={-1} ref={focusOnMount}>
          {useText().thanks}
        </h2>
      </div>
      <Basket lines={order.lines} />
    </>
  );
}
