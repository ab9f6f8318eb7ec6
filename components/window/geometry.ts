/** In pixels, from the top left of the area that a window is kept in. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Limits {
  /** The size of the area. */
  width: number;
  height: number;
  minWidth: number;
  minHeight: number;
}

/** What is pulled: the whole window, or one of the frame's eight outer slices. */
export type Grip = 'move' | 'tl' | 'tc' | 'tr' | 'ml' | 'mr' | 'bl' | 'bc' | 'br';

const clamp = (value: number, least: number, most: number): number =>
  Math.round(Math.max(least, Math.min(value, most)));

type Edge = 'start' | 'end' | 'both' | undefined;

function pullAxis(
  edge: Edge,
  at: number,
  size: number,
  by: number,
  least: number,
  room: number,
): [number, number] {
  const smallest = Math.min(least, size);
  if (edge === 'both') return [clamp(at + by, 0, room - size), size];
  if (edge === 'end') return [at, clamp(size + by, smallest, room - at)];
  if (edge !== 'start') return [at, size];
  const start = clamp(at + by, 0, at + size - smallest);
  return [start, at + size - start];
}

const EDGES: Record<string, Edge> = { t: 'start', l: 'start', b: 'end', r: 'end' };

/** The box after a pull. The edges that are not pulled stay where they are, even at a limit. */
export function pull(box: Box, grip: Grip, dx: number, dy: number, limits: Limits): Box {
  const [down, across]: Edge[] = grip === 'move' ? ['both', 'both'] : [EDGES[grip[0]], EDGES[grip[1]]];
  const [x, width] = pullAxis(across, box.x, box.width, dx, limits.minWidth, limits.width);
  const [y, height] = pullAxis(down, box.y, box.height, dy, limits.minHeight, limits.height);
  return { x, y, width, height };
}
