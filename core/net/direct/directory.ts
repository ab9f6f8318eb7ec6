// Finds a method from its name, for configs that say "Action.method".
import { DataError } from '../../base/data-error.js';
import type { DirectMethod } from './method.js';

/** The methods of each live provider, by name, oldest provider first. */
export const directory = new Set<ReadonlyMap<string, DirectMethod>>();
/** Descriptors that are on their way. */
export const arrivals = new Set<Promise<unknown>>();

/** Of two providers with the name, the newer has it. */
export async function findMethod(name: string): Promise<DirectMethod> {
  const find = (): DirectMethod | undefined =>
    [...directory].findLast((methods) => methods.has(name))?.get(name);
  if (!find()) await Promise.allSettled(arrivals);
  const method = find();
  if (method) return method;
  const known = [...directory].flatMap((methods) => [...methods.keys()]);
  const advice =
    known.length > 0 ? `Use one of ${known.slice(0, 20).join(', ')}.` : 'Make a RemotingProvider first.';
  throw new DataError('config', `There is no Direct method "${name}". ${advice}`);
}
