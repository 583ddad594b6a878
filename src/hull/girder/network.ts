import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { addTo, known } from '../lists.js';

/** The flow from one node to another is `conductance` times the fall in potential between them. */
export interface Link<Node> {
  from: Node;
  to: Node;
  conductance: number;
}

/** Its first nodes are the `nearest`, which alone touch the block before. */
type Block<Node> = { nodes: Node[]; nearest: Node[] };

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
  const loads = known(inflows.get(ground)).length;

  /** Each block's potentials: a column for each load, then one for each node of the next block that it touches. */
  const eliminated: Matrix[] = [];
  let carried = new Matrix(0, 0);
  blocks.forEach(({ nodes }, position) => {
    const back = couplingOf(blocks[position + 1]?.nearest ?? [], nodes, linksAt);
    const stiffness = couplingOf(nodes, nodes, linksAt);
    const sides = new Matrix(nodes.length, loads + back.rows);
    nodes.forEach((node, row) => sides.setRow(row, known(inflows.get(node)).concat(back.getColumn(row))));
    for (let row = 0; row < carried.rows; row++) {
      for (let load = 0; load < loads; load++)
        sides.set(row, load, sides.get(row, load) - carried.get(row, load));
      // Rounding leaves what is carried not quite symmetric, which the decomposition refuses.
      for (let other = 0; other < carried.rows; other++) {
        const left = (a: number, b: number): number => stiffness.get(row, other) - carried.get(a, loads + b);
        stiffness.set(row, other, (left(row, other) + left(other, row)) / 2);
      }
    }
    const solved = new CholeskyDecomposition(stiffness).solve(sides);
    eliminated.push(solved);
    carried = back.mmul(solved);
  });

  const found = new Map([[ground, known(inflows.get(ground)).map(() => 0)]]);
  let after: number[][] = [];
  for (const { nodes, nearest } of blocks.toReversed()) {
    const solved = known(eliminated.pop());
    nodes.forEach((node, row) => {
      const potential = (_: number, load: number): number =>
        solved.get(row, load) -
        after.reduce((total, each, other) => total + solved.get(row, loads + other) * known(each[load]), 0);
      found.set(node, known(inflows.get(node)).map(potential));
    });
    after = nearest.map((node) => known(found.get(node)));
  }
  return found;
}

function blocksFrom<Node>(ground: Node, linksAt: ReadonlyMap<Node, Link<Node>[]>): Block<Node>[] {
  const blocks: Block<Node>[] = [];
  const seen = new Set([ground]);
  for (let level = [ground]; level.length > 0;) {
    const reached: Node[] = [];
    level.forEach((node) => known(linksAt.get(node)).forEach(({ from, to }) => reached.push(from, to)));
    level = reached.filter((node) => !seen.has(node) && seen.add(node));
    const last = blocks.at(-1)?.nodes;
    if (last && last.length < LEAST_BLOCK) last.push(...level);
    else if (level.length > 0) blocks.push({ nodes: [...level], nearest: level });
  }
  return blocks;
}

function couplingOf<Node>(
  rows: readonly Node[],
  columns: readonly Node[],
  linksAt: ReadonlyMap<Node, Link<Node>[]>,
): Matrix {
  const matrix = new Matrix(rows.length, columns.length);
  const add = (row: number, column: number, value: number): void => {
    if (column >= 0) matrix.set(row, column, matrix.get(row, column) + value);
  };
  rows.forEach((node, row) =>
    known(linksAt.get(node)).forEach(({ from, to, conductance }) => {
      add(row, columns.indexOf(node), conductance);
      add(row, columns.indexOf(from === node ? to : from), -conductance);
    }),
  );
  return matrix;
}
