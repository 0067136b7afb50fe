import { useEffect, useRef, type ReactNode } from "react";
import { resolved, type Definition } from "../engine/definition.js";
import { valueWrite, writeByUser } from "../form/commands.js";
import type { Field } from "../form/tree/field.js";
import { schemaDefault } from "../form/tree/schema-default.js";
import { childOf } from "../form/tree/structure.js";
import { formWord } from "../messages/form-words.js";
import { viewOf } from "../react/dom/form-view.js";
import { missingValue } from "./bound.js";
import { describing, useOwnErrors } from "./group.js";
import { useIsLocked } from "./lock.js";
import { inOrder, type ViewProps } from "./settings.js";

/** A union computes such a property only in its output, so a control for it would show something else than is sent. */
function isComputedIn(options: readonly Definition[] | undefined, key: string): boolean {
  const declared = options?.flatMap((option) => resolved(option).shape?.get(key) ?? []) ?? [];
  return declared.length > 0 && declared.every(({ computation }) => computation);
}

/** The properties of an object, or of its `layout` and these `strays`. Each says for itself whether it applies. */
export function Members(props: ViewProps & { layout?: Definition | undefined; strays?: readonly Field[] }): ReactNode {
  const { field, settings, layout, strays = [] } = props;
  const members = [...field.activeSchema!.shape!]
    .filter(([key]) => !isComputedIn(layout ? [layout] : field.schema.anyOf, key))
    .map(([key, schema]) => childOf(field, key, schema))
    .filter((member) => !layout || layout.shape!.has(member.name) || strays.includes(member));
  return inOrder(members, settings).map((member) =>
    settings.render(member, { narrowed: strays.includes(member) ? undefined : layout?.shape!.get(member.name) }),
  );
}

interface Props extends ViewProps {
  readonly isOpen: boolean;
  readonly isOnDemand: boolean;
  readonly children: ReactNode;
}

/** An object, a variant or a tuple. One that may be missing or that recurs is there once the user has added it. */
export function ObjectGroup({ isOpen, isOnDemand, children, ...props }: Props): ReactNode {
  const { field, label, note, description, localizer, settings } = props;
  const { Group, Button } = settings.parts;
  const { id, focusRef, problems } = useOwnErrors(field, label, isOpen);
  const isLocked = useIsLocked(field);
  const owesFocus = useRef(false);
  useEffect(() => {
    if (owesFocus.current) viewOf(field).focus([field], false);
    owesFocus.current = false;
  }, [isOpen, field]);

  const action = isOpen ? "remove" : "add";
  const toggle = ({ detail }: { detail: number }): void => {
    // The second click of a double click would land on the button that has come in the place of the first.
    if (detail > 1) return;
    const blank = schemaDefault(field, undefined) ?? (field.schema.assemble ? [] : {});
    owesFocus.current = true;
    writeByUser(field, valueWrite(field, isOpen ? missingValue(field) : blank));
  };
  const word = isOnDemand ? formWord(localizer, `Form.${action}`) : "";
  return (
    <Group label={label} note={note} {...describing(id, description, problems)}>
      {children}
      {isOnDemand && !isLocked && (
        <Button
          key={action}
          action={action}
          buttonProps={{
            type: "button",
            "aria-label": formWord(localizer, "Form.action", { action: word, target: label }),
            onClick: toggle,
            ...(!isOpen && { ref: focusRef }),
          }}
        >
          {word}
        </Button>
      )}
    </Group>
  );
}
