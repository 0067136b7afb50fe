import { marksOf } from "../form/checks/marks.js";
import { isShown } from "../form/display/hosts.js";
import { shownOf, type Shown } from "../form/display/snapshots.js";
import { controlNameOf, releaseNames } from "../form/features/control-name.js";
import { listCommands, type ListCommands } from "../form/features/list-commands.js";
import type { Field } from "../form/tree/field.js";
import { pathOf } from "../form/tree/walk.js";
import type { Localizer } from "../messages/localizer.js";
import { misuse } from "../violation/misuse.js";
import { Controller } from "./controller.js";
import { lockAt, viewOf } from "./dom/form-view.js";
import { RowFocus } from "./dom/row-focus.js";
import { lockOf, type Lock, type LockOptions } from "./dom/lock.js";
import { fieldOf } from "./refs.js";
import { warnOfEnter } from "./row-buttons.js";
import { keepIfSame } from "./watch.js";

interface ListSnapshot {
  readonly name: string;
  readonly rowsAt: number;
  readonly shown: Shown[];
  readonly localizer: Localizer;
  readonly counters: unknown[];
  /** The form's. */
  readonly lock: Lock;
  /** It is HTML from a server that answers with a `reply`, and no script runs it yet. */
  readonly isInert: boolean;
}

/** The one object behind a `useFieldArray`. */
export class ListController extends Controller<ListSnapshot> {
  readonly coversChildren = false;
  readonly commands: ListCommands;
  readonly focus: RowFocus;
  #options: LockOptions | undefined;
  #inert: ListSnapshot | undefined;
  #renderedRowsAt = 0;

  constructor(list: Field, id: string, options: LockOptions | undefined) {
    const { item, key, kind } = list.schema;
    if (!item) {
      throw misuse(
        "argument:useFieldArray",
        process.env.NODE_ENV !== "production" &&
          `useFieldArray(): "${pathOf(list)}" is of the kind ${kind}, not an array, set, record or map.`,
      );
    }
    super(list, id);
    this.#options = options;
    if (key) viewOf(list).controlNameOf = controlNameOf;
    const focus = (this.focus = new RowFocus(list));
    this.commands = listCommands(list, {
      fieldOf: (row) => fieldOf(row, undefined, "A list command"),
      isLocked: () => !!lockOf(this.#options, lockAt(list)),
      onRemove: (index) => focus.beforeRemove(index),
      onFocus: (row) => focus.toRow(row),
    });
  }

  protected take(previous: ListSnapshot | undefined): ListSnapshot {
    const { field } = this;
    const shown = marksOf(field)
      .filter((mark) => isShown(mark, field))
      .map(shownOf);
    const { localizer } = field.tree.store.locale;
    const counters = [this.renders, field.display?.moves];
    const rowsAt = field.list?.changedAt || 0;
    const lock = lockAt(field);
    return keepIfSame({ name: pathOf(field), rowsAt, shown, localizer, counters, lock, isInert: false }, previous);
  }

  readonly readOnServer = (): ListSnapshot =>
    "reply" in this.field.tree.store.options ? (this.#inert ??= { ...this.read(), isInert: true }) : this.read();

  /** `rowsAt` says which rows the render listed. */
  afterRender(rowsAt: number, options: LockOptions | undefined, seen: number): void {
    const { field } = this;
    this.#options = options;
    if (process.env.NODE_ENV !== "production" && this.#inert) warnOfEnter(viewOf(field).element);
    this.#inert = undefined;
    this.sync(seen);
    if (rowsAt === this.#renderedRowsAt) return;
    this.#renderedRowsAt = rowsAt;
    releaseNames(field);
    this.focus.afterRender();
  }

  /** A list's component may go with its last row. */
  protected override unmount(): void {
    this.focus.afterRender();
  }
}
