// Bundlers replace this exact text and define no `process`, so a `typeof process` guard would be wrong. It is read
// once, as each read is slow in Node.
export const IS_DEVELOPMENT = /* @__PURE__ */ ((): boolean => {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    return true;
  }
})();
