import { useEffect, useId, useMemo, useSyncExternalStore } from "react";
import { marksOf } from "../form/checks/marks.js";
import { coveredMarks, isShown } from "../form/display/hosts.js";
import { shownOf, type Shown } from "../form/display/snapshots.js";
import type { Field } from "../form/tree/field.js";
import type { Localizer } from "../messages/localizer.js";
import { Controller } from "../react/controller.js";
import { textsOf } from "../react/field-props.js";
import type { ErrorProps } from "../react/field-types.js";
import { keepIfSame } from "../react/watch.js";

interface GroupSnapshot {
  readonly shown: Shown[];
  readonly localizer: Localizer;
  readonly renders: number;
}

/** Displays an object's own errors. `useValidatedField` would read all its members on each keystroke. */
class GroupController extends Controller<GroupSnapshot> {
  readonly coversChildren: boolean;

  constructor(field: Field, id: string, label: string, coversChildren: boolean) {
    super(field, id);
    this.label = label || undefined;
    this.coversChildren = coversChildren;
  }

  protected take(previous: GroupSnapshot | undefined): GroupSnapshot {
    const { field, renders } = this;
    const marks = this.coversChildren ? coveredMarks(field) : marksOf(field);
    const shown = marks.filter((mark) => isShown(mark, field)).map(shownOf);
    return keepIfSame({ shown, localizer: field.tree.store.locale.localizer, renders }, previous);
  }
}

interface Problems {
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  readonly errorProps: ErrorProps;
}

/** The errors that an object's group displays. While it is closed, those of its members are among them. */
export function useOwnErrors(field: Field, label: string, isOpen: boolean) {
  const id = useId();
  const controller = useMemo(() => new GroupController(field, id, label, !isOpen), [field, id, label, isOpen]);
  const { shown, localizer } = useSyncExternalStore(controller.subscribe, controller.read, controller.read);
  const seen = field.tree.store.notificationCount;
  useEffect(() => controller.sync(seen));
  const problems: Problems = {
    errors: textsOf(localizer, shown, false, controller.label),
    warnings: textsOf(localizer, shown, true, controller.label),
    errorProps: { id: `${id}-error`, "aria-live": "polite" },
  };
  return { id, focusRef: controller.focusRef, problems };
}

/** The props of a `Group` that tie it to its description and its errors. */
export function describing(id: string, description: string | undefined, { errors, warnings, errorProps }: Problems) {
  const hintProps = { id: `${id}-hint` };
  const ids = [description && hintProps.id, errors.length + warnings.length && errorProps.id].filter(Boolean).join(" ");
  const groupProps = { id, ...(ids && { "aria-describedby": ids }) };
  return { description, errors, warnings, hintProps, errorProps, groupProps };
}
