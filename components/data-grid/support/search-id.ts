/** The id of the quick search's filter. */
export const SEARCH = 'quick-search';
