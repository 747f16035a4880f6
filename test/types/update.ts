// Checked by the compiler, never run: what an update function may return, and what it may not.
import { Outcome, Scene, Store, SubSystem, defineGame } from 'game-canvas';

interface Model {
  readonly screen: 'title' | 'over';
  readonly ships: readonly { readonly facing: 1 | -1 }[];
}

const name = 'types';
const initialModel = (): Model => ({ screen: 'title', ships: [] });

defineGame({ name, initialModel, updateModel: (_, model) => ({ ...model, screen: 'over' }) });
defineGame({ name, initialModel, updateModel: (_, model) => ({ ...model, ships: [{ facing: -1 }] }) });
Scene({ name, updateModel: (_, model: Model) => ({ ...model, screen: 'over' }) });
SubSystem({ name, initialModel, update: (_, model) => ({ ...model, screen: 'over' }) });
Outcome.of<Model>({ screen: 'over', ships: [] }, [Store.Load('best')]);

// @ts-expect-error There is no such screen.
defineGame({ name, initialModel, updateModel: (_, model) => ({ ...model, screen: 'lost' }) });
// @ts-expect-error A field is missing.
defineGame({ name, initialModel, updateModel: (_, model) => ({ ships: model.ships }) });
// @ts-expect-error Nothing is returned.
defineGame({ name, initialModel, updateModel: (_, model) => void model });
