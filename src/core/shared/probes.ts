// Tools ask any object for some names, so reading those from `options` is no fault.

/** Test runners and printers ask for more, and for some only once a callback has returned. */
const isOfDevelopment = (name: string, isLate: boolean): boolean =>
  /^(toJSON|then|asymmetricMatch|nodeType|\$\$typeof|_isMockFunction|@@.*)$/.test(name) ||
  (isLate && (name in {} || /^(tagName|hasAttribute)$/.test(name)));

// The comparison is written out, as no bundler drops code behind a constant.
export const isProbe = /* @__PURE__ */ ((): typeof isOfDevelopment => {
  try {
    if (process.env.NODE_ENV !== 'production') return isOfDevelopment;
  } catch {
    return isOfDevelopment;
  }
  return (name) => name === 'toJSON' || name === 'then';
})();
