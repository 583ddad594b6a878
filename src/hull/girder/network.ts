import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { addTo, known } from '../lists.js';

/** The flow from one node to another is `conductance` times the fall in potential between them. */
export interface Link<Node> {
  from: Node;
  to: Node;
  conductance: number;
}

/** Fewer and larger blocks are quicker, up to about this many nodes. */
const LEAST_BLOCK = 8;

/**
 * The potentials of a connected network, for several sets of flows into its nodes, each of which sums to zero.
 * The nodes are taken in blocks by their distance from one of them. A block touches only the one before and the one
 * after, so the work grows with the length of the network, and not with its cube.
 */
export function potentials<Node>(
  links: readonly Link<Node>[],
  inflows: ReadonlyMap<Node, readonly number[]>,
): Map<Node, number[]> {
  const linksAt = new Map<Node, Link<Node>[]>();
  links.forEach((link) => {
    addTo(linksAt, link.from, link);
    addTo(linksAt, link.to, link);
  });
  const ground = known(links[0]).from;
  const blocks = blocksFrom(ground, linksAt);

  const eliminated: { own: Matrix; onward?: Matrix }[] = [];
  let carried: { stiffness: Matrix; load: Matrix } | undefined;
  blocks.forEach((block, position) => {
    const stiffness = couplingOf(block, block, linksAt);
    const load = new Matrix(block.map((node) => known(inflows.get(node))));
    if (carried) {
      stiffness.sub(carried.stiffness);
      load.sub(carried.load);
    }
    // Rounding leaves it not quite symmetric, which the decomposition refuses.
    const factors = new CholeskyDecomposition(stiffness.add(stiffness.transpose()).div(2));
    const own = factors.solve(load);
    const next = blocks[position + 1];
    if (!next) return void eliminated.push({ own });
    const coupling = couplingOf(block, next, linksAt);
    const [onward, back] = [factors.solve(coupling), coupling.transpose()];
    eliminated.push({ own, onward });
    carried = { stiffness: back.mmul(onward), load: back.mmul(own) };
  });

  const found = new Map([[ground, known(inflows.get(ground)).map(() => 0)]]);
  let after: Matrix | undefined;
  for (const block of blocks.toReversed()) {
    const { own, onward } = known(eliminated.pop());
    const solved = onward && after ? own.sub(onward.mmul(after)) : own;
    block.forEach((node, row) => found.set(node, solved.getRow(row)));
    after = solved;
  }
  return found;
}

function blocksFrom<Node>(ground: Node, linksAt: ReadonlyMap<Node, Link<Node>[]>): Node[][] {
  const blocks: Node[][] = [];
  const seen = new Set([ground]);
  for (let level = [ground]; level.length > 0;) {
    const reached = level.flatMap((node) => known(linksAt.get(node)).flatMap(({ from, to }) => [from, to]));
    level = reached.filter((node) => !seen.has(node) && seen.add(node));
    const last = blocks.at(-1);
    if (last && last.length < LEAST_BLOCK) last.push(...level);
    else if (level.length > 0) blocks.push([...level]);
  }
  return blocks;
}

function couplingOf<Node>(
  rows: readonly Node[],
  columns: readonly Node[],
  linksAt: ReadonlyMap<Node, Link<Node>[]>,
): Matrix {
  const matrix = new Matrix(rows.length, columns.length);
  const columnOf = new Map(columns.map((node, column) => [node, column]));
  const add = (row: number, node: Node, value: number): void => {
    const column = columnOf.get(node);
    if (column !== undefined) matrix.set(row, column, matrix.get(row, column) + value);
  };
  rows.forEach((node, row) => {
    for (const { from, to, conductance } of known(linksAt.get(node))) {
      add(row, node, conductance);
      add(row, from === node ? to : from, -conductance);
    }
  });
  return matrix;
}
