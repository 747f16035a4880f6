/** A constructed style sheet, which a strict content security policy allows. */
export function styleSheet(rules: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  return sheet;
}

/** Adds rules to a document or a shadow root, and gives a function that takes them away. */
export function adoptStyles(root: Document | ShadowRoot, rules: string): () => void {
  const sheet = styleSheet(rules);
  root.adoptedStyleSheets.push(sheet);
  return () => void (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet));
}
