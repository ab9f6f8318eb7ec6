import type { Filter } from '../query/filters.js';

/**
 * The filters that a user has set on a grid's columns. A server written for Ext JS expects those in the terms
 * of its own grid, and an application's filters as they were configured.
 */
export const columnFilters = new WeakSet<Filter>();
