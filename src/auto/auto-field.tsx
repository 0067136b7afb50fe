import { memo, type ReactNode } from "react";
import { resolved } from "../engine/definition.js";
import { awaitsAbsence, showAbsence, suggest } from "../form/features/generated.js";
import { isContainer, type Field } from "../form/tree/field.js";
import { formWord } from "../messages/form-words.js";
import { useEarlyEffect } from "../react/early-effect.js";
import { handleOf } from "../react/refs.js";
import { Misfit } from "./any-value.js";
import { Choices, Leaf } from "./leaf.js";
import { List } from "./list.js";
import { isListed, Listed } from "./listed.js";
import { isMixed, Mixed } from "./mixed.js";
import { Members, ObjectGroup } from "./object.js";
import { isHidden, ownControl, type Given, type Settings, type ViewProps } from "./settings.js";
import { isOnDemand, mayBeAbsent, shapeOf, useFacts, type View } from "./shape.js";
import { layoutsOf, ObjectUnion } from "./union.js";

const QUIET = { source: "control", mayDefer: true, isNews: () => false } as const;

/** Whether showing the field as it is would otherwise send `false` or `[]`, or lose an object that was added. */
const needsAbsence = (field: Field): boolean =>
  field.schema.shape
    ? isOnDemand(field)
    : mayBeAbsent(field.schema) && (field.schema.empty === false || isContainer(field));

function generated(view: View, props: ViewProps): ReactNode {
  const { field } = props;
  if (isListed(field)) return <Listed {...props} />;
  const body = (): ReactNode => {
    if (view === "leaf") return <Leaf {...props} />;
    if (view === "checkboxes") return <Choices {...props} />;
    if (view === "list") return <List {...props} />;
    if (view === "misfit") return <Misfit {...props} />;
    const layouts = view === "object" && layoutsOf(field);
    return (
      <ObjectGroup {...props} isOpen={view === "object"} isOnDemand={isOnDemand(field)}>
        {layouts ? <ObjectUnion {...props} layouts={layouts} /> : view === "object" && <Members {...props} />}
      </ObjectGroup>
    );
  };
  return isMixed(field) ? <Mixed {...props}>{body()}</Mixed> : body();
}

function AutoFieldView({ field, settings, label: ownLabel, narrowed }: Given & { field: Field; settings: Settings }) {
  const [view, localizer, suggestion, path] = useFacts(field, shapeOf);
  const isShown = view && !isHidden(field, settings);
  // It must run before the hooks of the controls below subscribe.
  useEarlyEffect(() => {
    const { store } = field.tree;
    if (isShown && needsAbsence(field) && awaitsAbsence(field)) store.transact(() => showAbsence(field), QUIET);
    if (isShown && suggestion !== undefined) store.transact(() => suggest(field, suggestion), { source: "control" });
  });
  if (!isShown) return null;

  const schema = narrowed ? resolved(narrowed) : field.schema;
  const { title, description = field.schema.meta?.description } = schema.meta ?? {};
  const unnamed = field.schema.shape ? "" : formWord(localizer, "Form.value");
  const label = ownLabel ?? (localizer.label(path, title ?? field.schema.meta?.title) || unnamed);
  const isOptional = mayBeAbsent(schema) || (schema.takesMissing && !schema.constraints.length);
  const note = isOptional && field.parent ? formWord(localizer, "Form.optional") : undefined;
  const children = generated(view, { field, schema, label, description, note, localizer, settings });
  const Control = ownControl(field, settings);
  if (!Control) return children;
  return (
    // oxlint-disable-next-line react/static-components -- the app's own, which is looked up and not made here
    <Control of={handleOf(field) as never} label={label} description={description}>
      {children}
    </Control>
  );
}

/** One field and all below it. It renders when the field's structure changes, and not when it is edited. */
export const AutoField = /* @__PURE__ */ memo(AutoFieldView);
