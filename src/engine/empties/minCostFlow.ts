const NONE = -1;
/** Dearer than any path, and small enough for sums of whole costs to stay exact. */
const ARTIFICIAL_COST = 1e13;
const AT_ZERO = 1;
const AT_CAPACITY = -1;
const IN_TREE = 0;

export const NO_PARENT = -1;

/** A forest to start from, such as that of an earlier solve, whose arcs have no limit and may be turned either way. */
export interface StartingTree {
  readonly parent: Int32Array;
  /** Infinity where there is no such arc. */
  costOf(from: number, to: number): number;
}

/**
 * The cheapest flow that meets every node's supply, by the network simplex method. Supplies, capacities and costs are
 * whole numbers, so the flows are too. Arcs may be added after a solve, and the next one carries on from its answer.
 */
export class MinCostFlow {
  readonly flow: number[] = [];
  /** After a solve, a missing arc would lower the cost only if its cost is under `potential[to] - potential[from]`. */
  readonly potential: Float64Array;
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly cost: number[] = [];
  private readonly capacity: number[] = [];
  private readonly state: number[] = [];
  // The spanning tree hangs from an extra node, tied to each real node by an artificial arc.
  private readonly parent: Int32Array;
  private readonly parentArc: Int32Array;
  private readonly depth: Int32Array;
  private readonly children: number[][];
  private nextArc = 0;

  /** A positive supply leaves its node. The supplies add up to nothing. */
  constructor(supply: ArrayLike<number>, start?: StartingTree) {
    const root = supply.length;
    this.potential = new Float64Array(root + 1);
    this.parent = new Int32Array(root + 1).fill(NONE);
    this.parentArc = new Int32Array(root + 1);
    this.depth = new Int32Array(root + 1);
    this.children = Array.from({ length: root + 1 }, () => []);
    const carried = Float64Array.from(supply);
    for (const node of start ? leavesFirst(start.parent) : carried.keys()) {
      // An arc with no flow points to the root, as the rule against cycling needs.
      const leaves = carried[node] >= 0;
      let parent = start?.parent[node] ?? NO_PARENT;
      let cost = parent === NO_PARENT ? Infinity : leaves ? start!.costOf(node, parent) : start!.costOf(parent, node);
      if (cost === Infinity) [parent, cost] = [root, ARTIFICIAL_COST];
      else carried[parent] += carried[node];
      const arc = leaves ? this.addArc(node, parent, cost) : this.addArc(parent, node, cost);
      this.flow[arc] = Math.abs(carried[node]);
      this.state[arc] = IN_TREE;
      this.hang(node, parent, arc);
    }
    for (const node of this.children[root]) this.measureSubtree(node);
  }

  get arcCount(): number {
    return this.flow.length;
  }

  /** After a solve: no flow is left on an artificial arc. */
  get meetsSupplies(): boolean {
    return this.children.at(-1)!.every((node) => this.flow[this.parentArc[node]] === 0);
  }

  /** In the spanning tree. */
  parentOf(node: number): number {
    return this.parent[node] === this.parent.length - 1 ? NO_PARENT : this.parent[node];
  }

  /** The real arcs. `slack` is how much cheaper one would have to be to lower the cost. */
  forEachArc(visit: (from: number, to: number, flow: number, slack: number) => void): void {
    const { from, to, flow, cost, potential } = this;
    for (let arc = 0; arc < flow.length; arc++) {
      if (cost[arc] !== ARTIFICIAL_COST)
        visit(from[arc], to[arc], flow[arc], cost[arc] + potential[from[arc]] - potential[to[arc]]);
    }
  }

  /** Returns the arc's index in `flow`. */
  addArc(from: number, to: number, cost: number, capacity = Infinity): number {
    this.from.push(from);
    this.to.push(to);
    this.cost.push(cost);
    this.capacity.push(capacity);
    this.state.push(AT_ZERO);
    return this.flow.push(0) - 1;
  }

  solve(): void {
    for (let arc = this.enteringArc(); arc !== NONE; arc = this.enteringArc()) this.pivot(arc);
  }

  /** The most promising arc in the next block of arcs that has one. */
  private enteringArc(): number {
    const { from, to, cost, state, potential } = this;
    const count = cost.length;
    const block = Math.ceil(Math.sqrt(count));
    let best = NONE;
    let bestGain = 0;
    let arc = this.nextArc;
    for (let seen = 0; seen < count && best === NONE;) {
      for (const end = Math.min(count, seen + block); seen < end; seen++) {
        const gain = state[arc] * (potential[to[arc]] - potential[from[arc]] - cost[arc]);
        if (gain > bestGain) {
          bestGain = gain;
          best = arc;
        }
        if (++arc === count) arc = 0;
      }
    }
    this.nextArc = arc;
    return best;
  }

  /** Pushes flow round the cycle that the arc closes, and swaps it into the tree for the arc that blocks first. */
  private pivot(entering: number): void {
    const { from, to, flow, capacity, state, parent, parentArc, depth } = this;
    const tail = state[entering] === AT_ZERO ? from[entering] : to[entering];
    const head = from[entering] + to[entering] - tail;
    let apex = tail;
    for (let other = head; apex !== other;) {
      if (depth[apex] >= depth[other]) apex = parent[apex];
      else other = parent[other];
    }

    // Of the arcs that block alike, the last one round the cycle from the apex leaves: that rule prevents cycling.
    let amount = capacity[entering];
    let blocked = NONE;
    let cutEnd = tail;
    for (let node = tail; node !== apex; node = parent[node]) {
      const arc = parentArc[node];
      const room = to[arc] === node ? capacity[arc] - flow[arc] : flow[arc];
      if (room >= amount) continue;
      amount = room;
      blocked = node;
    }
    for (let node = head; node !== apex; node = parent[node]) {
      const arc = parentArc[node];
      const room = from[arc] === node ? capacity[arc] - flow[arc] : flow[arc];
      if (room > amount) continue;
      amount = room;
      blocked = node;
      cutEnd = head;
    }

    flow[entering] += state[entering] * amount;
    for (let node = tail; node !== apex; node = parent[node]) {
      flow[parentArc[node]] += to[parentArc[node]] === node ? amount : -amount;
    }
    for (let node = head; node !== apex; node = parent[node]) {
      flow[parentArc[node]] += from[parentArc[node]] === node ? amount : -amount;
    }
    if (blocked === NONE) {
      state[entering] = -state[entering];
      return;
    }
    state[parentArc[blocked]] = flow[parentArc[blocked]] === 0 ? AT_ZERO : AT_CAPACITY;
    state[entering] = IN_TREE;
    this.rehang(cutEnd, head + tail - cutEnd, entering, blocked);
    this.measureSubtree(cutEnd);
  }

  /** Hangs a node from a new parent, turning over the tree's path from that node up to `top`. */
  private rehang(node: number, parent: number, arc: number, top: number): void {
    for (;;) {
      const oldParent = this.parent[node];
      const oldArc = this.parentArc[node];
      const siblings = this.children[oldParent];
      siblings[siblings.indexOf(node)] = siblings[siblings.length - 1];
      siblings.pop();
      this.hang(node, parent, arc);
      if (node === top) return;
      parent = node;
      node = oldParent;
      arc = oldArc;
    }
  }

  private hang(node: number, parent: number, arc: number): void {
    this.parent[node] = parent;
    this.parentArc[node] = arc;
    this.children[parent].push(node);
  }

  private measureSubtree(top: number): void {
    const { to, cost, parent, parentArc, depth, potential, children } = this;
    const waiting = [top];
    for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
      const arc = parentArc[node];
      depth[node] = depth[parent[node]] + 1;
      potential[node] = potential[parent[node]] + (to[arc] === node ? cost[arc] : -cost[arc]);
      for (let child = 0, below = children[node]; child < below.length; child++) waiting.push(below[child]);
    }
  }
}

/** The nodes of a forest, each before its parent. */
function leavesFirst(parent: Int32Array): number[] {
  const childrenLeft = new Int32Array(parent.length);
  for (const node of parent) if (node !== NO_PARENT) childrenLeft[node]++;
  const order = [...parent.keys()].filter((node) => childrenLeft[node] === 0);
  for (const node of order)
    if (parent[node] !== NO_PARENT && --childrenLeft[parent[node]] === 0) order.push(parent[node]);
  return order;
}
