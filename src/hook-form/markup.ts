import { cloneElement, isValidElement, type ReactElement, type ReactNode } from "react";

type Props = Record<string, unknown>;

const HANDLERS = ["onValueChange", "onCheckedChange", "onChange"];

/** Gives each element of a render's result to `revise`, which returns the props to change. Unchanged parts are kept. */
export function reviseElements(node: unknown, revise: (element: ReactElement<Props>) => Props | undefined): unknown {
  if (Array.isArray(node)) {
    const revised = node.map((child) => reviseElements(child, revise));
    return revised.some((child, index) => child !== node[index]) ? revised : node;
  }
  if (!isValidElement<Props>(node)) return node;
  const props = revise(node);
  const children = reviseElements(node.props["children"], revise);
  if (children === node.props["children"]) return props ? cloneElement(node, props) : node;
  // Children that were written one after another need no keys, and React knows them by being passed so.
  return cloneElement(node, props, ...((Array.isArray(children) ? children : [children]) as ReactNode[]));
}

/**
 * Keeps controls that hold their own state from showing an old value. shadcn's forms are commonly written as
 * `<Select defaultValue={field.value}>`, which ignores a reset, so such a control is mounted anew when the app writes.
 */
export class Uncontrolled {
  /** The value that the controls know of: they were mounted with it, or reported it. */
  #known: unknown;
  #generation = 0;
  readonly #read: () => unknown;

  constructor(read: () => unknown) {
    this.#read = read;
    this.#known = read();
  }

  /** Notes that the controls have reported the present value. */
  acknowledge(): void {
    this.#known = this.#read();
  }

  /** `onChange` is the field's. */
  follow(node: unknown, onChange: unknown): unknown {
    const isControl = (props: Props): boolean =>
      "defaultValue" in props ||
      "defaultChecked" in props ||
      props["onValueChange"] === onChange ||
      props["onCheckedChange"] === onChange ||
      (("value" in props || "checked" in props) && ("onValueChange" in props || "onCheckedChange" in props));
    const isUncontrolled = (props: Props): boolean =>
      props["checked"] == null && ("checked" in props || props["value"] == null);
    const value = this.#read();
    const isStale = !Object.is(value, this.#known);
    this.#known = value;
    if (isStale) {
      let hasUncontrolled = false;
      reviseElements(node, ({ props }) => void (hasUncontrolled ||= isControl(props) && isUncontrolled(props)));
      if (hasUncontrolled) this.#generation++;
    }
    return reviseElements(node, ({ key, props }) => {
      if (!isControl(props)) return undefined;
      const revised: Props = this.#generation ? { key: `${key ?? ""}~${this.#generation}` } : {};
      for (const name of HANDLERS) {
        const handler = props[name];
        if (typeof handler !== "function" || handler === onChange) continue;
        // It may write with `form.setValue`, and mounting it anew then would take the focus from it.
        revised[name] = (...args: unknown[]): void => {
          handler(...args);
          this.acknowledge();
        };
      }
      return revised;
    });
  }
}
