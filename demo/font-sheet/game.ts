/**
 * Font sheet maker
 *
 * Turns any font into a bitmap font, shows it, and hands it to the page to download as a PNG and JSON.
 */
import { Asset, Fill, Flag, FontSheet, Graphic, Material, Outcome, RGBA, Rectangle } from 'game-canvas';
import { SendToHost, Shape, Startup, Text, defineGame, type FontInfo } from 'game-canvas';

const MARGIN = 16;
const SAMPLE = 'Sphinx of black quartz, judge my vow! 0123456789';

/** The whole image, as large as fits the area: in whole multiples, unless it has to shrink. */
function showSheet({ pages: [page] }: FontInfo, area: Rectangle) {
  if ('load' in page) return [];
  const fit = Math.min(area.width / page.width, area.height / page.height);
  const scale = fit < 1 ? fit : Math.floor(fit);
  const box = area.withSize(page.width * scale, page.height * scale).moveBy((area.width - page.width * scale) / 2, 0);
  const image = Graphic(page.width, page.height, Material.Bitmap(page, { smooth: scale < 1 }));
  return [Shape.Box(box, Fill.Color(RGBA.fromHex('#2b3160'))), image.withScale(scale).moveTo(box)];
}

export default defineGame({
  name: 'font-sheet',
  flags: {
    family: Flag.string('sans-serif'),
    /** The address of a font file, which wins over `family`. */
    file: Flag.string(),
    size: Flag.integer(24, { min: 4, max: 200 }),
    weight: Flag.integer(400, { min: 1, max: 1000 }),
    italic: Flag.boolean(),
    pixelated: Flag.boolean(),
    characters: Flag.string(),
  },
  config: { width: 640, height: 420, clearColor: RGBA.fromHex('#1b1f3b') },
  boot: ({ flags }) => ({ assets: flags.file ? [Asset.font(flags.file)] : [] }),
  setup(context) {
    const { file, family, characters, ...style } = context.flags;
    const font = FontSheet(context, {
      ...style,
      family: file ? Asset.font(file) : family,
      characters: characters || undefined,
    });
    return Outcome.of(Startup.Success(font)).addGlobalEvents(SendToHost('sheet', font));
  },
  present(context) {
    const { startupData: font, flags } = context;
    const area = context.viewport.expand(-MARGIN);
    const sample = Text([...SAMPLE].every((each) => font.has(each)) ? SAMPLE : flags.characters, font)
      .withSize(area.width, area.height / 3)
      .withEllipsis()
      .withColor(RGBA.fromHex('#ffd166'))
      .alignCenter()
      .moveTo(area);
    const top = context.bounds(sample).bottom + MARGIN;
    return [sample, showSheet(font, Rectangle(area.x, top, area.width, area.bottom - top))];
  },
});
