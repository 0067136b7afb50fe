// What React Native adds to the bare engine, as far as a form needs it. It goes before on-hermes.js.
var IS_REACT_NATIVE_TEST_ENVIRONMENT = true;
var window = globalThis;
var global = globalThis;
var warnings = [];
var console = { warn: (text) => warnings.push(text), error: (...parts) => warnings.push(parts.join(" ")) };
var clearTimeout = (
  (clear) => (id) =>
    id === undefined || clear(id)
)(globalThis.clearTimeout);
var queueMicrotask = (run) => void Promise.resolve().then(run);

// The last Hermes that was released by itself is older than that of any supported React Native, which has `at`.
[Array.prototype, String.prototype].forEach((prototype) => {
  function at(index) {
    return this[index < 0 ? this.length + index : index];
  }
  if (!prototype.at) Object.defineProperty(prototype, "at", { value: at });
});

// Hermes on a phone asks the system for these members of Intl, and has no others that we use. Its build for Linux has
// none. So on Node each call's answer is kept in `answers`, and on Hermes it is given again.
(function (real) {
  function answer(call, ask) {
    var key = JSON.stringify(call);
    if (real) answers[key] = ask();
    if (!(key in answers)) throw new Error("Node did not call " + key);
    return answers[key];
  }
  function formatter(name, methods) {
    return function (locale, options) {
      var made = real && new real[name](locale, options);
      var members = {};
      methods.forEach((method) => {
        members[method] = (value) => answer([name, locale, options, method, String(+value)], () => made[method](value));
      });
      return members;
    };
  }
  globalThis.Intl = {
    getCanonicalLocales: (tags) => answer(["getCanonicalLocales", tags], () => real.getCanonicalLocales(tags)),
    // On iOS it has no `formatToParts`.
    NumberFormat: formatter("NumberFormat", ["format", "resolvedOptions"]),
    DateTimeFormat: formatter("DateTimeFormat", ["format", "formatToParts", "resolvedOptions"]),
  };
})(globalThis.Intl);
