import { keyText } from "../engine/step.js";
import { controlNameOf } from "../form/features/control-name.js";
import { getDraft } from "../form/features/draft.js";
import { entryOf, type ListCommands } from "../form/features/list-commands.js";
import type { Store } from "../form/store.js";
import type { Field, Tree } from "../form/tree/field.js";
import { build } from "../form/tree/journal.js";
import { assign, createRow } from "../form/tree/structure.js";
import { pathOf } from "../form/tree/walk.js";
import type { DraftField } from "../input/draft-format.js";
import type { Reply } from "../input/form-data.js";
import { ROW_ENTRY, type RowCommand } from "../input/row-command.js";
import type { RowFocus } from "./dom/row-focus.js";
import type { FieldArray, RowButtonProps } from "./list-types.js";
import type { Lock } from "./dom/lock.js";
import { fieldOf, handleOf } from "./refs.js";

type RowButtons = Pick<FieldArray<unknown>, "appendProps" | "insertProps" | "removeProps" | "moveProps" | "enterProps">;

/** Which row button of each form was clicked last. */
const lastClicked = /* @__PURE__ */ new WeakMap<Tree, string>();

// Not `hidden`: on Enter, some browsers skip a button that is not displayed.
const INVISIBLE = { position: "absolute", width: 0, height: 0, padding: 0, border: 0, opacity: 0 } as const;

function draftOfRow(list: Field, item: unknown): DraftField {
  const [key, value] = entryOf(list, item);
  const row = createRow(list, list.schema.key ? keyText(key ?? "") : "0", key);
  build(list, () => assign(row, value, { writtenAt: 1 }));
  return getDraft({ root: row } as Store).root;
}

/** The props of a list's buttons. While the page `isInert`, as before hydration, they submit for the server to act. */
export function rowButtons(
  list: Field,
  commands: ListCommands,
  focus: RowFocus,
  isInert: boolean,
  lock: Lock,
): RowButtons {
  const count = list.rows?.length ?? 0;
  const rowOf = (row: unknown): Field | undefined =>
    typeof row === "object" ? fieldOf(row, undefined, "A row button") : list.rows?.[row as number];

  function button(id: string, command: Partial<RowCommand> | undefined, run: () => void): RowButtonProps {
    const onClick: RowButtonProps["onClick"] = (event) => {
      event.preventDefault();
      // After the first click of a double click, another button may have slid under the pointer.
      if ((event.detail ?? 0) > 1 && lastClicked.get(list.tree) !== id) return;
      lastClicked.set(list.tree, id);
      if (command && !lock) run();
    };
    if (lock === "disabled") return { type: "button", onClick, disabled: true };
    if (!command || lock) return { type: "button", onClick, "aria-disabled": true };
    if (!isInert) return { type: "button", onClick };
    const value = JSON.stringify({ list: controlNameOf(list), count, ...command });
    return { type: "submit", onClick, name: ROW_ENTRY, value, formNoValidate: true };
  }

  function adding(index: number | undefined, item: unknown): RowButtonProps {
    const to = index ?? count;
    const row = isInert && item != null ? draftOfRow(list, item) : undefined;
    return button(`add ${index} ${handleOf(list).key}`, to >= 0 && to <= count ? { to, row } : undefined, () => {
      const at = index ?? list.rows?.length ?? 0;
      commands.insert(at, item);
      if (list.rows?.[at]) focus.toRow(list.rows[at]);
    });
  }

  function taking(id: string, given: unknown, to: number | undefined, run: (row: unknown) => void): RowButtonProps {
    const row = rowOf(given);
    const isPossible = row?.applies && (to === undefined || (to >= 0 && to < count && to !== row.index));
    const command = isPossible ? { from: row.index, ...(to !== undefined && { to }) } : undefined;
    // A row that is on its way out, as in an animation, still has its buttons.
    return button(`${id} ${row && handleOf(row).key}`, command, () => row!.applies && run(handleOf(row!)));
  }

  const { reply } = list.tree.store.options as { reply?: Reply | null };
  // The page that a row button brings starts at its list, and not at the top.
  const arrival = isInert && reply?.editedList === pathOf(list) && ({ autoFocus: true } as const);
  return {
    appendProps: (item) => ({ ...adding(undefined, item), ...arrival }),
    insertProps: adding,
    removeProps: (row) => taking("remove", row, undefined, commands.remove),
    moveProps: (row, to) =>
      taking(`move ${to > (rowOf(row)?.index ?? 0) ? "down" : "up"}`, row, to, (own) => commands.move(own, to)),
    enterProps: isInert
      ? { type: "submit", tabIndex: -1, "aria-hidden": true, style: INVISIBLE }
      : { type: "button", hidden: true },
  };
}

export function warnOfEnter(form: HTMLFormElement | null): void {
  const buttons = form?.querySelectorAll<HTMLButtonElement>("button, input[type=submit], input[type=image]") ?? [];
  if ([...buttons].find(({ type }) => /^(submit|image)$/.test(type))?.name !== ROW_ENTRY) return;
  console.warn(
    "Fieldproof: without JavaScript, Enter would press a row button. Put <button {...list.enterProps} /> before it.",
  );
}
