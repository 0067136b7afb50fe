import { deepEqual } from "../engine/deep-equal.js";
import { incompleteWrite, leaveField, textWrite, valueWrite, writeByUser } from "../form/commands.js";
import { statusOf } from "../form/display/snapshots.js";
import { endComposition, startComposition } from "../form/display/visibility.js";
import type { Field } from "../form/tree/field.js";
import { valueOf } from "../form/tree/values.js";
import { setControlType } from "../form/tree/write.js";
import { Controller } from "./controller.js";
import {
  contentOfField,
  optionSchema,
  placeholderOf,
  writeContent,
  type Content,
  type Control,
} from "./dom/content.js";
import { Controls } from "./dom/controls.js";
import { lockAt, viewOf } from "./dom/form-view.js";
import { PointerWatch } from "./dom/pointer.js";
import { isActive } from "./field-description.js";
import type { FieldSnapshot } from "./field-snapshot.js";
import type { ControlEvent, FieldOptions } from "./field-types.js";
import { lockOf } from "./dom/lock.js";
import type { Focusable } from "./types.js";

/** A hook's value is never missing where its control cannot be: a box is unticked, and a list has no rows. */
function boundValue(field: Field, previous: unknown): unknown {
  const { empty, collection } = field.schema;
  const value = field.standIn?.[0] == null ? valueOf(field) : undefined;
  if (!collection) return value ?? (empty === false ? empty : undefined);
  if (field.rows?.length) return value;
  return collection.entries(previous)?.length === 0 ? previous : (value ?? collection.build([]));
}

/** Ties one `useValidatedField` to its controls: it turns their events into edits, and knows when the user has left. */
export class FieldController extends Controller<FieldSnapshot> {
  readonly coversChildren = true;
  /** It has a store of its own. */
  declare isLone?: boolean;
  /** What the hook last returned, and what that was made of. */
  presented: Record<"snapshot" | "id" | "label" | "name" | "lock" | "field", unknown> | undefined;
  readonly #controls: Controls;
  /** Whether an element has `hintProps`. In HTML from a server there is no telling, so one is assumed. */
  #hasHint = false;
  #options: FieldOptions | undefined;
  #control: (Control & Focusable) | null = null;
  #hint: unknown;
  /** What the app's callback ref returned. */
  #cleanUp: unknown;
  /** What the controls held, unknown to the store, before a render overwrote it. */
  #rescued: Content | undefined;
  /** What the last render gave them. */
  #rendered: Content | undefined;
  #pointer: PointerWatch | undefined;

  constructor(field: Field, id: string, options: FieldOptions | undefined) {
    super(field, id);
    this.#controls = new Controls(field);
    this.#options = options;
    this.label = options?.label;
    this.showErrors = options?.showErrors;
  }

  protected take(previous: FieldSnapshot | undefined): FieldSnapshot {
    const { field } = this;
    const { type } = this.#controls;
    const value = boundValue(field, previous?.value);
    const { kind, meta } = field.schema;
    const { control, options } = optionSchema(field);
    const details: FieldSnapshot["details"] = {
      status: statusOf(field),
      content: contentOfField(field, type),
      placeholder: placeholderOf(field, type),
      control,
      kind,
      meta,
      options,
      isActive: isActive(field),
      hasHint: this.#hasHint,
      lock: lockAt(field),
      renders: this.renders,
      moves: field.display?.moves,
      localizer: field.tree.store.locale.localizer,
    };
    const isSame = previous && Object.is(value, previous.value) && deepEqual(details, previous.details);
    return isSame ? previous : { value, details };
  }

  readonly readOnServer = (): FieldSnapshot => {
    this.#hasHint = true;
    this.#rescued = this.#controls.beforeHydration(this.id);
    return this.read();
  };

  readonly ref = (control: Focusable | null): void => {
    if (this.#controls.type) this.#control?.removeEventListener?.("keyup", this);
    this.#control = control;
    this.#controls.set(control);
    this.#forward(control);
    if (control) this.syncLate();
  };

  readonly optionRef = (input: Focusable | null): void => {
    this.#controls.setOption(input as HTMLInputElement | null);
    if (input) this.syncLate();
  };

  readonly hintRef = (element: unknown): void => {
    this.#hint = element;
    this.syncLate();
  };

  readonly onChange = (event: ControlEvent): void => {
    // React puts back what a box or a select showed, but not the files of an input.
    if (this.#isLocked()) return this.#controls.settle();
    const control = event.target as Control;
    this.#take(this.#controls.read(control), control.type === "radio");
    this.#options?.onChange?.(event as never);
  };

  /** MUI calls it with no event when a focused input is disabled. */
  readonly onBlur = (event?: ControlEvent): void => {
    const page = (event?.target as Control | null | undefined)?.ownerDocument;
    // Switching to another window blurs the input, but the user has not left it.
    const isAway = page && page.activeElement === event?.target && !page.hasFocus();
    this.adopt();
    if (!isAway && !this.#staysInGroup(event?.relatedTarget)) this.touch();
    if (event) this.#options?.onBlur?.(event as never);
  };

  readonly onCompositionStart = (): void => this.field.tree.store.transact(() => startComposition(this.field));

  readonly onCompositionEnd = (): void => this.field.tree.store.transact(() => endComposition(this.field.tree));

  readonly setValue = (value: unknown): void => this.#edit(valueWrite(this.field, value));

  readonly setText = (text: string): void => {
    const write = textWrite(this.field, text);
    this.#edit(() => {
      setControlType(this.field, this.#controls.type);
      write();
    });
  };

  readonly setIncomplete = (text = ""): void => this.#edit(incompleteWrite(this.field, text));

  readonly touch = (): void => {
    if (this.#pointer?.pressed) this.#pointer.onRelease = this.touch;
    else {
      this.#stopWatching();
      leaveField(this.field);
    }
  };

  /** A render sets the controls back to the store's value, so it first notes what would be lost. */
  beforeRender(): void {
    const controls = this.#controls;
    const content = controls.unannounced();
    // During the control's own event, a difference is an input that the app has refused.
    this.#rescued = content === undefined || controls.has(controls.event?.target) ? undefined : content;
  }

  afterRender({ details }: FieldSnapshot, id: string, options: FieldOptions | undefined, seen: number): void {
    const before = this.#options?.ref;
    const ref = options?.ref;
    // A function written inline is new on every render, and counts as no change.
    const isOtherRef = this.#control && ref !== before && (typeof ref !== "function" || typeof before !== "function");
    if (isOtherRef) this.#forward(null);
    this.#options = options;
    if (isOtherRef) this.#forward(this.#control);
    this.#rendered = details.content;
    this.showErrors = options?.showErrors;
    if (id !== this.id || options?.label !== this.label) {
      this.id = id;
      this.label = options?.label;
      this.refresh();
    }
    this.sync(seen);
  }

  override sync(seen?: number): void {
    const controls = this.#controls;
    if (controls.followType()) this.refresh();
    const early = controls.early();
    const content = this.#rescued ?? early;
    this.#rescued = undefined;
    this.#take(content);
    controls.settle();
    if (controls.type) this.#control?.addEventListener?.("keyup", this);
    if (this.#hasHint !== !!this.#hint) {
      this.#hasHint = !this.#hasHint;
      this.rerender();
    }
    super.sync(seen);
  }

  /** A half-typed date or number tells of no change, and its error must go on the key that fixes it. */
  handleEvent(): void {
    this.adopt();
  }

  adopt(): void {
    this.#take(this.#controls.unannounced());
    this.#controls.settle();
  }

  showsValue(): boolean | undefined {
    const shows = this.#controls.showsValue();
    // Code may write and submit before React has rendered the value, and the options that go with it.
    return shows === false ? !deepEqual(this.#rendered, contentOfField(this.field, this.#controls.type)) : shows;
  }

  takeDisplayed(): void {
    this.#controls.takeDisplayed();
  }

  override focusables(): Focusable[] {
    const options = this.#controls.options();
    const chosen = options.find(({ type, checked }) => type === "radio" && checked);
    return [this.focusable ?? this.#control ?? chosen ?? options].flat();
  }

  protected override unmount(): void {
    this.#stopWatching();
    this.#controls.release();
    if (this.field.tree.display.composing === this.field) this.onCompositionEnd();
  }

  #forward(control: Focusable | null): void {
    const ref = this.#options?.ref;
    const cleanUp = this.#cleanUp;
    this.#cleanUp = undefined;
    if (typeof cleanUp === "function") cleanUp();
    else if (typeof ref === "function") this.#cleanUp = ref(control as never);
    else if (ref) (ref as { current: unknown }).current = control;
  }

  #isLocked(): unknown {
    return lockOf(this.#options, lockAt(this.field));
  }

  /** What autofill has put in a control is taken also under a lock, since it is shown. */
  #take(content: Content | undefined, isComplete?: boolean): void {
    if (content !== undefined) this.#write(() => writeContent(this.field, content, this.#controls.type), isComplete);
  }

  #edit(write: () => void): void {
    // Code may call this on each of thousands of fields.
    if (!this.#isLocked()) this.#write(write, false, true);
  }

  #write(write: () => void, isComplete?: boolean, mayDefer?: boolean): void {
    const { field } = this;
    const controls = this.#controls;
    viewOf(field).request = undefined;
    writeByUser(
      field,
      write,
      isComplete || field.schema.empty === false || optionSchema(field).kind === "file",
      mayDefer,
    );
    if (!field.display?.isEditing || !this.isMounted || this.#pointer) return;
    const page =
      (this.#control ?? controls.options()[0])?.ownerDocument ?? (globalThis.document as Document | undefined);
    if (!page) return;
    this.#pointer = new PointerWatch(page, (target) => {
      if (!field.display!.isEditing) this.#stopWatching();
      // Some browsers give a checkbox no focus, and so no blur.
      else if (controls.options().length && !this.#staysInGroup(target)) this.touch();
    });
  }

  #stopWatching(): void {
    this.#pointer?.stop();
    this.#pointer = undefined;
  }

  /** A press on an option's label first moves the focus to the page, or to a dialog around the group. */
  #staysInGroup(next: unknown): boolean {
    const targets = [next, this.#pointer?.pressed].filter(Boolean) as Node[];
    return this.#controls
      .options()
      .some((input) => [input, ...(input.labels ?? [])].some((own) => targets.some((target) => own.contains(target))));
  }
}
