/** The most that one message may hold: a character of text, a byte, or an eighth of any other value, counts one. */
const MAX_SIZE = 2 ** 23;

// Both budgets refill at these rates a second, and hold five seconds' worth, for messages that queue behind a busy page.
const MESSAGES = 2000;
const SIZE = 2 ** 23;
const BURST = 5;

/** The size of plain data. It stops counting beyond the limit, which is also the end of a value that contains itself. */
function sizeOf(root: unknown): number {
  let size = 0;
  for (const pending = [root]; pending.length > 0 && size <= MAX_SIZE;) {
    const value = pending.pop();
    if (typeof value === 'string') size += value.length;
    else if (typeof value === 'bigint') size += value.toString(16).length;
    else if (typeof value !== 'object' || !value || value instanceof Date) continue;
    else if (value instanceof ArrayBuffer) size += value.byteLength;
    else if (ArrayBuffer.isView(value)) size += value.buffer.byteLength;
    else {
      const isCollection = value instanceof Map || value instanceof Set;
      if (!isCollection && !Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) {
        throw new TypeError('it sent a message that is not plain data');
      }
      // An array may be far longer than the items that it has.
      if (Array.isArray(value) && value.length > MAX_SIZE / 8) return Infinity;
      for (const item of isCollection ? value : Object.entries(value)) {
        size += 8;
        // An entry holds a key and a value.
        pending.push(...(value instanceof Set ? [item] : item));
      }
    }
  }
  return size;
}

/** Gives a check that throws for a message that is too large, or one too many. Whoever asked checks an answer. */
export function messageLimits(): (message: unknown, isAnswer: boolean) => void {
  let [messages, room, last] = [BURST * MESSAGES, BURST * SIZE, performance.now()];
  return (message, isAnswer) => {
    if (isAnswer) return;
    const size = sizeOf(message);
    if (size > MAX_SIZE) throw new RangeError('it sent a message of over 8 MB');
    const seconds = -(last - (last = performance.now())) / 1000;
    messages = Math.min(BURST * MESSAGES, messages + seconds * MESSAGES) - 1;
    room = Math.min(BURST * SIZE, room + seconds * SIZE) - size;
    if (messages < 0 || room < 0) throw new RangeError(`it sent over ${MESSAGES} messages, or 8 MB, a second`);
  };
}
