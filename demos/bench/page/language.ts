// As it loads, uPlot hands navigator.language to Intl, and it has no setting for another. Intl
// throws on a malformed tag, such as the en-US@posix of Chromium in the C locale. There we give it
// the language of the page.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, 'language', { value: document.documentElement.lang });
}
