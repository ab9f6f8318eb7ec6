// Web storage as earlier software left it. These must stay readable, so never edit one: add another.
const listed = { pets: '1,3', 'pets-counter': '4', 'pets-3': '{"name":"Bo"}' };

/** In each, the pet 1 is Rex, seen on 5 March 2024 at 14:07:09 local time, and 4 was the last id. */
export const PETS = {
  'Ext JS 4.0': { ...listed, 'pets-1': '{"id":1,"name":"Rex","seen":"2024-03-05T14:07:09"}' },
  'Ext JS 4.2 to 6.0': { ...listed, 'pets-1': '{"name":"Rex","seen":"2024-03-05T14:07:09"}' },
  'Ext JS 6.2': { ...listed, 'pets-1': `{"name":"Rex","seen":"${new Date(2024, 2, 5, 14, 7, 9) / 1000}"}` },
  'format 1': {
    ...listed,
    'pets-1': `{"name":"Rex","seen":"${new Date(2024, 2, 5, 14, 7, 9).toISOString()}"}`,
    'pets-format': '1:000000000004',
  },
};

export const TREE = {
  pets: '1,2,3',
  'pets-counter': '3',
  'pets-tree': 'true',
  'pets-1': '{"name":"Dogs","leaf":false}',
  'pets-2': '{"name":"Rex","leaf":true,"parentId":1}',
  'pets-3': '{"name":"Cats","leaf":false}',
};

/** Format 1 of the reply cache, for a proxy whose `cacheId` is "pets". */
export const cachedReply = (url) => ({
  'mullion-cache:"pets"': '{"version":1,"generation":"g","unsettledUntil":0}',
  [`mullion-cache:"pets" GET ${url}`]:
    '{"version":1,"generation":"g","time":1709644029045,"headers":[["x-total-count","9"]],"text":"[{\\"id\\":7}]"}',
});
