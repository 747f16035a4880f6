/**
 * Saves
 *
 * Click to leave a mark, and reload the page: the marks are still there. Delete wipes them.
 */
import { Fill, Outcome, PixelFont, RGBA, Shape, Store, Text, defineGame, type Point } from 'game-canvas';

const ink = Fill.Color(RGBA.fromHex('#ffd45e'));

// A player can edit a save, so it is checked like any other input.
const isMark = (value: Partial<Point> | null): value is Point => Number.isFinite(value?.x) && Number.isFinite(value?.y);

export default defineGame({
  name: 'saves',
  config: { width: 576, height: 320, magnification: 2, clearColor: RGBA.fromHex('#14162b'), captureKeys: true },

  initialModel: () => Outcome.of({ marks: [] as Point[], status: '' }).addGlobalEvents(Store.Load('marks')),

  updateModel(_context, model, event) {
    switch (event.type) {
      case 'StoreLoaded': {
        const marks = Array.isArray(event.value) ? event.value.filter(isMark) : [];
        return { marks, status: event.found ? `Welcome back. Marks found: ${marks.length}` : 'Click to leave a mark' };
      }
      case 'Click': {
        const marks = [...model.marks, event.position];
        return Outcome.of({ ...model, marks }).addGlobalEvents(Store.Save('marks', marks));
      }
      case 'KeyDown':
        if (event.code !== 'Delete') return model;
        return Outcome.of({ marks: [], status: 'Wiped' }).addGlobalEvents(Store.Delete('marks'));
      case 'StoreSaved':
        return { ...model, status: `Marks saved: ${model.marks.length}` };
      case 'StoreFailed':
        return { ...model, status: `No saves here: the storage is ${event.reason}` };
      default:
        return model;
    }
  },

  present: (_context, { marks, status }) => [
    marks.map((mark) => Shape.Circle(mark, 5, ink)),
    Text(status, PixelFont).alignCenter().moveTo(144, 142),
  ],
});
