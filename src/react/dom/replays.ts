/** The submit events that we dispatch ourselves, each with what the form's own handler is to do about it. */
export const replays = /* @__PURE__ */ new WeakMap<object, (event: Event) => void>();
