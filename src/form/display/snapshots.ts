import type { ConstraintDefinition } from "../../engine/constraint.js";
import { allConstraints } from "../../engine/definition.js";
import { defaultLocalizer } from "../../messages/default-localizer.js";
import type { Localizer } from "../../messages/localizer.js";
import type { ConstraintInfo, Violation } from "../../violation/violation.js";
import { hasMarks, isError, violationOf } from "../checks/marks.js";
import type { Mark } from "../checks/state.js";
import { isDirty } from "../tree/dirty.js";
import { isContainer, type Field } from "../tree/field.js";
import { textOf } from "../tree/leaf.js";
import { hasChildren, holdsAny, pathOf } from "../tree/walk.js";
import { coveredMarks, isShown } from "./hosts.js";

/** A violation on display, with what the form knows that helps to word it. */
export interface Shown {
  readonly violation: Violation;
  readonly items: boolean | undefined;
  readonly kind: string | undefined;
  readonly label?: string | undefined;
  /** The schema's own name for the field. */
  readonly title: string | undefined;
  readonly inEnglish: Mark["inEnglish"];
}

export function shownOf(mark: Mark): Shown {
  const { field, below, unmatchedPath } = mark;
  const { takesMissing, isWhole } = field.schema;
  const isOpaque = below.length || unmatchedPath || takesMissing || isWhole || field.schema.kind === "custom";
  const [items, kind] = isOpaque ? [] : [isContainer(field), field.schema.kind];
  const title = below.length || unmatchedPath ? undefined : field.schema.meta?.title;
  return { violation: violationOf(mark), title, items, kind, inEnglish: mark.inEnglish ?? field.tree.store.inEnglish };
}

export function wordShown(localizer: Localizer, shown: Shown, label = shown.label): string {
  const word = (localizer === defaultLocalizer && shown.inEnglish) || localizer.message;
  const { violation, items, kind, title } = shown;
  return word(violation, { items, kind, label: label ?? (title && localizer.label(violation.path, title)) });
}

/** The texts of these violations, none of them twice. */
export const wordAll = (localizer: Localizer, list: readonly Shown[], label?: string): string[] =>
  list.length ? [...new Set(list.map((shown) => wordShown(localizer, shown, label)))] : [];

/** What a field's hook shows, less its value, before it is worded. It compares by content. */
export interface FieldStatus {
  readonly name: string;
  readonly text: string;
  readonly violations: Violation[];
  readonly shown: Shown[];
  readonly constraints: ConstraintInfo[];
  readonly isValid: boolean;
  readonly isPending: boolean;
  readonly isTouched: boolean;
  readonly isDirty: boolean;
  readonly isRequired: boolean;
}

function isRequired({ schema, check }: Field, constraints: readonly ConstraintDefinition[]): boolean {
  const { fallback, item, empty, takesMissing } = schema;
  if (schema.computation) return false;
  if (check?.demands) return true;
  if (!check?.isActive || (item && fallback && schema.defaultValue === undefined)) return false;
  if (empty === false && schema.options?.[0] === true) return true;
  // These are never missing, so only a constraint can ask for something in them.
  if (item ?? (empty === false || (!fallback && (empty === "" || takesMissing)))) {
    return constraints.some(
      ({ name, traits, options }) =>
        options.severity !== "warning" &&
        (traits.demanding ?? (traits.presence && (takesMissing ?? name !== "NotNull"))),
    );
  }
  return !fallback;
}

function hasErrors(from: Field, marks: readonly Mark[]): boolean {
  if (!hasChildren(from)) return marks.some(isError);
  return holdsAny(from, (field) => hasMarks(field) && [...field.check!.marks!].some(isError));
}

// Most fields have nothing to report, and share this.
const NONE = /* @__PURE__ */ Object.freeze([]) as never[];

export function statusOf(field: Field): FieldStatus {
  const marks = coveredMarks(field);
  const constraints = allConstraints(field.activeSchema ?? field.schema).filter(
    (own) => own.wording && own.name !== "Rule" && field.tree.checks.probe.includes(own),
  );
  const isPending = !!field.check?.pending;
  return {
    name: pathOf(field),
    text: isContainer(field) ? "" : textOf(field),
    violations: marks.length ? marks.map(violationOf) : NONE,
    shown: marks.length ? marks.filter((mark) => isShown(mark, field)).map(shownOf) : NONE,
    constraints: constraints.map(({ info }) => info),
    isValid: !isPending && !hasErrors(field, marks),
    isPending,
    isTouched: !!field.display?.isTouched,
    isDirty: isDirty(field),
    isRequired: isRequired(field, constraints),
  };
}
