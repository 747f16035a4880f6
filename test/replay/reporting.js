import { Outcome, SendToHost, defineGame } from 'game-canvas';

/** The same game, which sends part of its model twice a second, and spends no time on drawing. */
export function reporting({ definition }, partOf) {
  const blind = { name: 'blind', attach: (session) => session.hook('observe', { draw() {} }) };
  return defineGame({
    ...definition,
    plugins: [...definition.plugins, blind],
    present(context, model, viewModel) {
      const { running, delta } = context.time;
      const isDue = Math.floor(running * 2) > Math.floor((running - delta) * 2);
      const messages = isDue ? [SendToHost('model', JSON.stringify(partOf(model)))] : [];
      return Outcome.of(definition.present(context, model, viewModel), messages);
    },
  });
}
