// Asks for a reward in the player's language, and saves and tells the page whether it was earned.
import { Outcome, Replay, SendToHost, Store, defineGame } from 'game-canvas';
import { Portal } from 'game-canvas/portal';

export default defineGame({
  name: 'rewarded',
  config: { width: 20, height: 20 },
  plugins: [Replay()],
  initialModel: () => Outcome.of(0, [Portal.GetInfo()]),
  updateModel(_context, model, event) {
    if (event.type === 'PortalInfo') return Outcome.of(model, [Portal.RewardedAd(`coins in ${event.locale}`)]);
    if (event.type !== 'PortalRewardedAdEnded') return model;
    return Outcome.of(model, [Store.Save('earned', event.earned), SendToHost(event.name, event.earned)]);
  },
});
