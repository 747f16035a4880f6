/**
 * WebSockets
 *
 * Give the element the address of an echo server, as in `url="ws://localhost:8080"`. Each click is sent there, and is
 * drawn when it comes back.
 */
import { Fill, Flag, Outcome, PixelFont, RGBA, Shape, Socket, Text, defineGame, type XY } from 'game-canvas';

const gold = RGBA.fromHex('#ffd45e');

// A server may say anything, so what it sends is checked like any other input.
function readMark(data: string | Uint8Array): XY[] {
  const [x, y] = `${data}`.split(' ').map(Number);
  return Number.isFinite(x + y) ? [{ x, y }] : [];
}

export default defineGame({
  name: 'web-sockets',
  flags: { url: Flag.string('') },
  config: { width: 576, height: 320, magnification: 2, clearColor: RGBA.fromHex('#14162b') },

  initialModel({ flags: { url } }) {
    const model = { marks: [] as XY[], title: 'Connecting', detail: url };
    if (url) return Outcome.of(model).addGlobalEvents(Socket.Open('echo', url));
    return { ...model, title: 'No server', detail: 'Give the element an echo server:\nurl="ws://localhost:8080"' };
  },

  updateModel({ flags: { url } }, model, event) {
    switch (event.type) {
      case 'SocketOpen':
        return { ...model, title: 'Connected', detail: 'Click to send a mark there and back' };
      case 'SocketMessage':
        return { ...model, marks: [...model.marks, ...readMark(event.data)].slice(-100) };
      case 'SocketClose':
        return { ...model, title: 'Closed', detail: `Code ${event.code}. Click to connect again` };
      case 'Click': {
        const mark = Socket.Send('echo', `${event.position.x} ${event.position.y}`);
        return url ? Outcome.of(model, [model.title === 'Closed' ? Socket.Open('echo', url) : mark]) : model;
      }
      default:
        return model;
    }
  },

  present: (_context, { marks, title, detail }) => [
    marks.map((mark) => Shape.Circle(mark, 4, Fill.Color(gold))),
    Text(title, PixelFont).withFontSize(30).withColor(gold).alignCenter().moveTo(144, 44),
    Text(detail, PixelFont).withLineHeight(13).alignCenter().moveTo(144, 88),
  ],
});
