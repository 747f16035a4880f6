/** Eight hex digits that change with any bit of any number: FNV-1a over each double's two words. */
export function hashNumbers(...lists: readonly ArrayLike<number>[]): string {
  const view = new DataView(new ArrayBuffer(8));
  let hash = 0x811c9dc5;
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      // Adding 0 turns -0 into 0, which JSON does too.
      view.setFloat64(0, list[i] + 0);
      hash = Math.imul(hash ^ view.getInt32(0), 0x01000193);
      hash = Math.imul(hash ^ (hash >>> 15) ^ view.getInt32(4), 0x01000193);
    }
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}
