const hasProcess = () => typeof process !== "undefined";

const hadProcess = /* @__PURE__ */ hasProcess();

// `typeof process` cannot tell this: a bundler supplies the value alone.
const wasReadable = /* @__PURE__ */ (() => {
  try {
    return !!String(process.env.NODE_ENV);
  } catch {
    return false;
  }
})();

/** Whether `process.env.NODE_ENV` can be read. An app's test may take `process` away after the package has loaded. */
export const hasEnv = () => wasReadable && (!hadProcess || hasProcess());
