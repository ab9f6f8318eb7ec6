// Finds the parts, events, slots and custom properties that a source file uses.
import { descendants, ts } from './program.mjs';

const HOLE = /\0(\d+)\0/;

const words = (text) => text.split(/\s+/).filter(Boolean);
/** `exportparts="item, menu: column-menu"` */
const exported = (text) => text.split(',').map((each) => each.split(':').at(-1).trim());
const whole = (text) => [text];
const partsIn = (attribute, pieces) => ({
  list: 'cssParts',
  pieces,
  split: attribute === 'part' ? words : exported,
});

function inTemplate({ template }) {
  const spans = template.templateSpans ?? [];
  const markup =
    (template.head ?? template).text + spans.map(({ literal }, at) => `\0${at}\0${literal.text}`).join('');
  const piecesOf = (value) =>
    value
      .replaceAll('"', '')
      .split(HOLE)
      .map((piece, at) => (at % 2 ? spans[piece].expression : piece));
  return [
    ...[...markup.matchAll(/\s(part|exportparts)=("[^"]*"|\0\d+\0)/g)].map(([, attribute, value]) =>
      partsIn(attribute, piecesOf(value)),
    ),
    ...[...markup.matchAll(/<slot\b[^>]*/g)].map(([tag]) => ({
      list: 'slots',
      pieces: piecesOf(/\sname=("[^"]*"|\0\d+\0)/.exec(tag)?.[1] ?? ''),
      split: whole,
    })),
  ];
}

function inCall({ expression, arguments: given }) {
  const callee = expression.getText();
  if (/\.part\.add$/.test(callee)) return given.map((each) => partsIn('part', [each]));
  if (/\.part\.toggle$/.test(callee)) return partsIn('part', [given[0]]);
  if (/\.getPropertyValue$/.test(callee)) return inText(`var(${given[0].text})`);
  const attribute = given.at(-2)?.text;
  if (/setAttribute$/.test(callee) && /^(part|exportparts)$/.test(attribute))
    return partsIn(attribute, [given.at(-1)]);
  return [];
}

/** A property that an element sets, for the elements inside it, is not one that it offers. */
function inText(text) {
  const all = (list, pattern) =>
    [...text.matchAll(pattern)].map(([, name]) => ({ list, pieces: [name], split: whole }));
  return [...all('cssProperties', /var\(\s*(--mu-[\w-]+)/g), ...all('slots', /template\[slot=([\w-]+)\]/g)];
}

function inNode(node) {
  if (ts.isTaggedTemplateExpression(node) && /^(html|svg)$/.test(node.tag.getText())) return inTemplate(node);
  if (ts.isCallExpression(node)) return inCall(node);
  if (ts.isNewExpression(node) && /^(Custom)?Event$/.test(node.expression.getText()))
    return { list: 'events', pieces: [node.arguments[0]], split: whole };
  if (ts.isPropertyAssignment(node) && node.name.text === 'part') return partsIn('part', [node.initializer]);
  if (ts.isAssignmentExpression(node) && node.left.name?.text === 'part')
    return partsIn('part', [node.right]);
  return ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node) ? inText(node.text) : [];
}

/**
 * Each use as `{ list, pieces, split }`. `list` is the manifest's, the `pieces` are the texts and
 * expressions that make up the value, and `split` takes the names out of a value.
 */
export const usesIn = (file) => descendants(file).flatMap(inNode);
