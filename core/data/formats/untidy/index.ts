// What only an untidy file needs, fetched in one piece.
export { chooseDelimiter } from './delimiter.js';
export { findHeader } from './header.js';
export { marginsIn } from './margins.js';
