let known = '';
let isFresh = false;

/**
 * Whether a font of the page has been declared, has loaded or has gone since the last call. It is asked and not
 * listened for, since no event tells of a new rule or of a face that a script adds ready loaded. It looks once in a task.
 */
export function pageFontsChanged(): boolean {
  if (isFresh || typeof document === 'undefined') return false;
  isFresh = true;
  queueMicrotask(() => (isFresh = false));
  let loaded = 0;
  document.fonts.forEach(({ status }) => status === 'loaded' && loaded++);
  return known !== (known = `${loaded} of ${document.fonts.size}`);
}
