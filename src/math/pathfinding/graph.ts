import { Heap } from './heap.js';

/** A cheapest way from one place to another. */
export interface Route<Node> {
  /** From the start to the goal, both included. */
  readonly nodes: Node[];
  readonly cost: number;
}

/** A graph, and the route that is wanted through it. */
export interface GraphSearch<Node> {
  readonly start: Node;
  readonly goal: Node;
  /** The nodes one step away. */
  neighbours(node: Node): Iterable<Node>;
  /** What a step costs: 0 or more, or `Infinity` if it cannot be taken. The default is 1. */
  cost?(from: Node, to: Node): number;
  /** A guess at the cost to the goal, which speeds the search. The route is a cheapest if this is never too high. */
  estimate?(node: Node, goal: Node): number;
  /** Tells nodes apart. Needed when `neighbours` makes new objects, since the default is the node itself. */
  key?(node: Node): unknown;
  /** Routes that cost more than this are not looked for. */
  readonly maxCost?: number;
  /** Meeting more nodes than this is an error, so an endless graph cannot hang the page. The default is 250,000. */
  readonly maxNodes?: number;
}

interface Step<Node> {
  readonly node: Node;
  readonly previous: Step<Node> | undefined;
  readonly spent: number;
  /** What was spent, plus the estimate for the rest. */
  readonly total: number;
  /** Set when a cheaper way to the node turns up, since the heap cannot take a step back out. */
  stale: boolean;
}

/** The same costs summed in another order differ in their last bits, and that is no improvement. */
const IMPROVEMENT = 1 - 1e-14;

/** Finds a cheapest route through a graph with A*, or nothing if there is none. */
export function onGraph<Node>(search: GraphSearch<Node>): Route<Node> | undefined {
  const { start, goal, key = (node) => node, maxCost = Infinity, maxNodes = 250_000 } = search;
  const goalKey = key(goal);
  const best = new Map<unknown, Step<Node>>();
  // Among equals, the step that is furthest along goes first: on open ground that visits one route, not all of them.
  const open = new Heap<Step<Node>>((a, b) => a.total < b.total || (a.total === b.total && a.spent > b.spent));

  // A node is opened again whenever it gets cheaper, so the estimate need not be consistent from node to node.
  function reach(node: Node, spent: number, previous?: Step<Node>): void {
    const nodeKey = key(node);
    const known = best.get(nodeKey);
    if (spent >= (known?.spent ?? Infinity) * IMPROVEMENT) return;
    const total = spent + (search.estimate?.(node, goal) ?? 0);
    if (total * IMPROVEMENT > maxCost) return;
    if (known) known.stale = true;
    const step = { node, previous, spent, total, stale: false };
    best.set(nodeKey, step);
    open.push(step);
    if (best.size > maxNodes) {
      throw new RangeError(
        `Pathfinding: the search met more than ${maxNodes} nodes. Give a key if nodes are made afresh, a maxCost if the graph is endless, or a higher maxNodes.`,
      );
    }
  }

  reach(start, 0);
  for (let step = open.pop(); step; step = open.pop()) {
    if (step.stale) continue;
    if (key(step.node) === goalKey) return { nodes: nodesTo(step), cost: step.spent };
    for (const next of search.neighbours(step.node)) {
      const cost = search.cost ? search.cost(step.node, next) : 1;
      if (!(cost >= 0)) throw new RangeError(`Pathfinding: a step costs ${cost}. Use 0 or more, or Infinity for none.`);
      reach(next, step.spent + cost, step);
    }
  }
  return undefined;
}

function nodesTo<Node>(last: Step<Node>): Node[] {
  const nodes = [];
  for (let step: Step<Node> | undefined = last; step; step = step.previous) nodes.push(step.node);
  return nodes.reverse();
}
