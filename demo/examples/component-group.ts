/**
 * Component group
 *
 * A button and a label with looks of their own, in a row that wraps. The button says what happens to it.
 */
import { Fill, RGBA, Shape, Stroke, TextBox, defineEvent, defineGame } from 'game-canvas';
import {
  Button,
  ComponentGroup,
  ComponentLayout,
  Label,
  Overflow,
  Padding,
  UIContext,
  type Presenter,
} from 'game-canvas/ui';

const Log = defineEvent('Log', (message: string) => ({ message }));

const box =
  (color: RGBA): Presenter =>
  ({ bounds }) =>
    Shape.Box(bounds, Fill.Color(color.mix(RGBA.Black)), Stroke(1, color));

const customButton = Button('Custom button')
  .withSize(32, 32)
  .presentUp(box(RGBA.Magenta))
  .presentDown(box(RGBA.Cyan))
  .presentOver(box(RGBA.Yellow))
  .onClick(Log('Button clicked'))
  .onPress(Log('Button pressed'))
  .onRelease(Log('Button released'));

const customLabel = Label('Another label')
  .withSize(150, 15)
  .withPresenter(({ label, bounds }) => TextBox(label, bounds.width, bounds.height).withFontSize(12).moveTo(bounds));

const components = ComponentGroup()
  .withSize(200, 300)
  .withLayout(ComponentLayout.Horizontal(Padding(10), Overflow.Wrap))
  .withPanel()
  .add(customButton)
  .add(customLabel);

export default defineGame({
  name: 'component-group',
  config: { width: 550, height: 400, clearColor: RGBA.fromHex('#10131d'), captureKeys: true },
  events: [Log],
  initialModel: () => ({ components, log: ['Try the button.'] }),
  updateModel(context, model, event) {
    if (event.type === 'Log') return { ...model, log: [...model.log, event.message].slice(-12) };
    const ui = UIContext(context).moveBoundsBy(50, 50);
    return model.components.update(ui, event).map((components) => ({ ...model, components }));
  },
  present: (context, model) => [
    model.components.present(UIContext(context).moveBoundsBy(50, 50)),
    TextBox(model.log.join('\n')).withColor(RGBA.fromHex('#a3abc4')).moveTo(320, 60),
  ],
});
