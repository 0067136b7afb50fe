export type Child = Node | string | false | undefined;

type Handler = (event: never) => void;

const EVENTS = ["onclick", "oninput", "onchange", "onkeydown"] as const;

/** Makes an element. Texts become text nodes, so nothing that a user typed is ever parsed as markup. */
export function h(
  tag: string,
  props: Readonly<Record<string, string | boolean | undefined | Handler>>,
  ...children: Child[]
): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(props)) {
    if (typeof value === "function") Reflect.set(element, name, value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.filter((child): child is Node | string => !!child));
  return element;
}

/** Gives a node these children, and keeps those of the same kind that it has, with their focus and scroll position. */
export function patch(parent: Node, children: readonly Node[]): void {
  const present = [...parent.childNodes];
  for (const extra of present.slice(children.length)) extra.remove();
  for (const [index, wanted] of children.entries()) {
    const own = present[index];
    if (!own) parent.appendChild(wanted);
    else if (own.nodeName !== wanted.nodeName) own.replaceWith(wanted);
    else if (own.nodeType === own.ELEMENT_NODE) patchElement(own as HTMLElement, wanted as HTMLElement);
    else if (own.nodeValue !== wanted.nodeValue) own.nodeValue = wanted.nodeValue;
  }
}

function patchElement(own: HTMLElement, wanted: HTMLElement): void {
  for (const name of own.getAttributeNames()) if (!wanted.hasAttribute(name)) own.removeAttribute(name);
  for (const { name, value } of wanted.attributes) if (own.getAttribute(name) !== value) own.setAttribute(name, value);
  for (const name of EVENTS) Reflect.set(own, name, wanted[name]);
  const { value } = wanted as HTMLInputElement;
  patch(own, [...wanted.childNodes]);
  if (own.matches("input, select") && (own as HTMLInputElement).value !== value)
    (own as HTMLInputElement).value = value;
}
