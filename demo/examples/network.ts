/**
 * HTTP
 *
 * Click to ask the server about this very page. The answer, or the failure, comes back as an event.
 */
import { Http, Outcome, PixelFont, RGBA, Text, defineGame } from 'game-canvas';

// A second request with the same id cancels the first.
const ask = Http.Get('page', '', { timeout: 5, as: 'bytes' });
const gold = RGBA.fromHex('#ffd45e');

export default defineGame({
  name: 'network',
  config: { width: 576, height: 320, magnification: 2, clearColor: RGBA.fromHex('#14162b') },

  initialModel: () => ({ askedAt: 0, title: 'GET', detail: 'Click to send a request' }),

  updateModel({ time }, model, event) {
    switch (event.type) {
      case 'Click':
        return Outcome.of({ askedAt: time.running, title: '…', detail: 'Waiting' }).addGlobalEvents(ask);
      case 'HttpResponse': {
        const [bytes, took] = [(event.body as Uint8Array).length, Math.round((time.running - model.askedAt) * 1000)];
        return { ...model, title: `${event.status}`, detail: `${bytes} bytes in ${took} ms. Click to ask again` };
      }
      case 'HttpFailed':
        return event.reason === 'cancelled' ? model : { ...model, title: 'No answer', detail: event.reason };
      default:
        return model;
    }
  },

  present: (_context, { title, detail }) => [
    Text(title, PixelFont).withFontSize(30).withColor(gold).alignCenter().moveTo(144, 48),
    Text(detail, PixelFont).alignCenter().moveTo(144, 92),
  ],
});
