import { useId, useState, type MouseEvent, type ReactNode } from "react";
import { resolved } from "../engine/definition.js";
import type { Field } from "../form/tree/field.js";
import { pathOf } from "../form/tree/walk.js";
import { formWord } from "../messages/form-words.js";
import { fieldOf } from "../react/refs.js";
import { useFieldArray } from "../react/use-field-array.js";
import { forgetIfEmptied, refTo } from "./bound.js";
import { describing } from "./group.js";
import { isReadOnly } from "./lock.js";
import type { ViewProps } from "./settings.js";
import { Status } from "./status.js";
import type { ButtonProps } from "./types.js";

/** The rows of a list or set, or the entries of a record or map. */
export function List({ field, label, note, description, localizer, settings }: ViewProps): ReactNode {
  const { Group, Row, Button } = settings.parts;
  const list = useFieldArray(refTo<unknown[]>(field), { readOnly: isReadOnly(field) });
  const id = useId();
  const [news, setNews] = useState("");
  const item = resolved(field.schema.item!);
  const isKeyed = !!field.schema.key;
  const rowLabel = (index: number): string =>
    formWord(localizer, "Form.row", { list: item.meta?.title ?? label, row: index + 1 });

  const button = (
    action: "add" | "remove" | "moveUp" | "moveDown",
    target: string,
    given: ButtonProps,
    said: () => string,
  ) => {
    const word = formWord(localizer, `Form.${action}`);
    const onClick = (event: MouseEvent<HTMLButtonElement>): void => {
      const before = field.list?.changedAt;
      given.onClick!(event);
      if (field.list?.changedAt === before) return;
      forgetIfEmptied(field);
      setNews(said());
    };
    const name = formWord(localizer, "Form.action", { action: word, target });
    return (
      <Button action={action} buttonProps={{ ...given, onClick, "aria-label": name }}>
        {word}
      </Button>
    );
  };

  const entry = (row: Field, target: string): ReactNode => (
    <Group label={target} groupProps={{ id: `${id}-${row.index}` }}>
      {settings.render(row.keyField!, { label: row.keyField!.schema.meta?.title ?? formWord(localizer, "Form.key") })}
      {settings.render(row, { label: formWord(localizer, "Form.value") })}
    </Group>
  );

  const rows = list.rows.map((row, index) => {
    const own = fieldOf(row, undefined, "AutoFields");
    const target = rowLabel(index);
    const move = (action: "moveUp" | "moveDown", to: number): ReactNode =>
      button(action, target, list.moveProps(row, to), () => formWord(localizer, "Form.moved", { row: to + 1 }));
    const buttons = !list.isReadOnly && (
      <>
        {list.rows.length > 1 && move("moveUp", index - 1)}
        {list.rows.length > 1 && move("moveDown", index + 1)}
        {button("remove", target, list.removeProps(row), () => formWord(localizer, "Form.removed", { target }))}
      </>
    );
    return (
      <Row key={row.key} buttons={buttons}>
        {isKeyed ? entry(own, target) : settings.render(own, { label: localizer.label(pathOf(own), target) })}
      </Row>
    );
  });

  // A row that may be missing would otherwise have to be added twice.
  const blank = !isKeyed && item.shape && item.fallback ? (item.assemble ? [] : {}) : undefined;
  return (
    <Group label={label} note={note} {...describing(id, description, list)}>
      <button {...list.enterProps} />
      {rows.length ? rows : <p data-part="empty">{formWord(localizer, "Form.empty")}</p>}
      {!list.isReadOnly &&
        button("add", label, { ...list.appendProps(blank), ref: list.focusRef }, () =>
          formWord(localizer, "Form.added", { target: rowLabel(rows.length) }),
        )}
      <Status>{news}</Status>
    </Group>
  );
}
