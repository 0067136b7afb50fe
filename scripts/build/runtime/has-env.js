/** Whether `process.env.NODE_ENV` can be read. `typeof process` cannot tell: a bundler supplies the value alone. */
export const hasEnv = /* @__PURE__ */ (() => {
  try {
    return !!String(process.env.NODE_ENV);
  } catch {
    return false;
  }
})();
