/**
 * Component list
 *
 * A list's children are computed from reference data. Press the up and down arrows to change how many there are.
 */
import { RGBA, TextBox, clamp, defineGame } from 'game-canvas';
import { ComponentLayout, ComponentList, Label, Padding, UIContext } from 'game-canvas/ui';

const customLabel = (number: number) =>
  Label(`Custom label ${number}`)
    .withId(number)
    .withSize(250, 25)
    .withPresenter(({ label, bounds }) =>
      TextBox(label, bounds.width, bounds.height).withColor(RGBA.White).withFontSize(20).moveTo(bounds),
    );

const listOfLabels = ComponentList((count: number) => [...Array(count)].map((_, i) => customLabel(i + 1)))
  .withSize(200, 80)
  .withLayout(ComponentLayout.Vertical(Padding(10)));

export default defineGame({
  name: 'component-list',
  config: { width: 550, height: 400, clearColor: RGBA.fromHex('#1f2436'), captureKeys: true },
  initialModel: () => ({ count: 4, components: listOfLabels }),
  updateModel(context, model, event) {
    if (event.type === 'KeyDown' && (event.code === 'ArrowUp' || event.code === 'ArrowDown')) {
      return { ...model, count: clamp(model.count + (event.code === 'ArrowDown' ? 1 : -1), 1, 7) };
    }
    const ui = UIContext(context, model.count).moveBoundsBy(50, 50);
    return model.components.update(ui, event).map((components) => ({ ...model, components }));
  },
  present: (context, model) => [
    model.components.present(UIContext(context, model.count).moveBoundsBy(50, 50)),
    TextBox('↓ adds a label.\n↑ takes one away.').withColor(RGBA.fromHex('#a3abc4')).moveTo(320, 62),
  ],
});
