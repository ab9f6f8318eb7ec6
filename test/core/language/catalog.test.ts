import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Store, defineLanguage, defineModel, loadLanguage } from '../../../core/index.js';
import { translations, wordsIn } from '../../../core/language/words.js';
import { loopback } from '../../support/loopback.js';

const say = (lang, text, values) => wordsIn(lang, lang)(text, values);

test('a text comes from the most exact language that has it, and else is English', async () => {
  defineLanguage('de', { Save: 'Sichern' });
  defineLanguage('de-AT', { Today: 'Heut' });
  defineLanguage('en', { Unheard: 'Heard' });
  await loadLanguage('de-AT');
  const inEach = (text) => ['de-AT-1996', 'DE', 'fr', undefined].map((lang) => say(lang, text));
  assert.deepEqual(inEach('Today'), ['Heut', 'Heute', 'Today', 'Today']);
  assert.deepEqual(inEach('Save'), ['Sichern', 'Sichern', 'Save', 'Save']);
  assert.deepEqual(inEach('Unheard'), ['Heard', 'Heard', 'Heard', 'Heard']);
  assert.deepEqual(inEach('After{#date}'), ['Nach dem', 'Nach dem', 'After', 'After']);
});

test('Simplified Chinese serves only the tags that are written in it', async () => {
  await loadLanguage('zh');
  const saveIn = (...tags) => [...new Set(tags.map((lang) => say(lang, 'Save')))];
  assert.deepEqual(saveIn('zh', 'zh-CN', 'zh-Hans', 'zh-SG', 'zh-Hans-TW'), ['保存']);
  assert.deepEqual(saveIn('zh-TW', 'zh-Hant', 'zh-HK'), ['Save']);
  assert.deepEqual(await loadLanguage('zh-TW'), {});
  defineLanguage('zh-Hant', { Save: '儲存' });
  assert.deepEqual(saveIn('zh-TW', 'zh-Hant', 'zh-HK'), ['儲存']);
});

test('a plural form goes by count, or else by the last number', () => {
  const forms = (name) => ({ one: `{${name}} wiersz`, few: `{${name}} wiersze`, other: `{${name}} wierszy` });
  defineLanguage('pl', { '{count} of {total}': forms('count'), '{loaded} of {total} rows': forms('total') });
  const counted = [1, 22, 25].map((count) => say('pl', '{count} of {total}', { count, total: 100 }));
  assert.deepEqual(counted, ['1 wiersz', '22 wiersze', '25 wierszy']);
  assert.equal(say('pl', '{loaded} of {total} rows', { loaded: 1, total: 3 }), '3 wiersze');
});

test('a faulty language is refused whole, with the cause', () => {
  assert.throws(() => defineLanguage('de_DE', {}), /"de_DE" is not a language tag/);
  assert.throws(() => defineLanguage('fr', null), /give an object/);
  for (const Save of [null, 3, ['a'], { one: 'a' }, { other: 'a', several: 'b' }])
    assert.throws(() => defineLanguage('fr', { Save }), /"Save" must be text, or plural forms/);
  assert.throws(() => defineLanguage('fr', { Yes: 'Oui', '{count} items': '{n} éléments' }), /has \{n\}/);
  assert.equal(say('fr', 'Yes'), 'Yes');
});

test('a value is put in as it is, whatever it holds', () => {
  const odd = fc.constantFrom('{text}', '{#date}', '$&', '__proto__');
  fc.assert(
    fc.property(
      fc.oneof(fc.string(), odd),
      (text) => say('fr', '<{text}> {constructor}', { text }) === `<${text}> {constructor}`,
    ),
    { seed: 1 },
  );
});

test("a record's messages are translated with no DOM, the page's own too", async () => {
  await loadLanguage('de');
  defineLanguage('de', { 'Too early, before {min}': 'Zu früh, vor {min}' });
  const Entry = defineModel('Entry', {
    fields: [
      { name: 'size', type: 'int' },
      { name: 'tags', type: 'array', validators: { type: 'length', max: 1 } },
      { name: 'rate', type: 'number', validators: { type: 'range', min: 0.0005 } },
      {
        name: 'year',
        type: 'int',
        validators: { type: 'range', min: 1900, message: 'Too early, before {min}' },
      },
    ],
  });
  const record = new Entry({ size: 'big', tags: ['a', 'b'], rate: 0, year: 1 });
  assert.deepEqual(
    record.validate('de').errors.map(({ message }) => message),
    [
      '„big“ ist keine ganze Zahl',
      'Darf höchstens 1 Eintrag haben',
      'Muss mindestens 0,0005 sein',
      'Zu früh, vor 1900',
    ],
  );
  assert.equal(record.validate().errors[0].message, '"big" is not a whole number');
});

test("an everyday failure is translated, and the server's own words are kept", async (t) => {
  await loadLanguage('de');
  const server = await loopback(t, ({ path }, response) => {
    if (path === '/drop') return void response.destroy();
    if (path === '/slow') return;
    if (path === '/refuse') return { success: false };
    if (path === '/reason') return { success: false, message: 'Closed on Sundays' };
    response.statusCode = Number(path.slice(1));
    return path === '/500' ? { message: 'Disk full' } : {};
  });
  const explained = (path, timeout) =>
    new Store({ proxy: { type: 'ajax', url: server.url + path, timeout } })
      .load()
      .then(assert.fail, (error) => {
        assert.equal(translations.explain('en', error), undefined);
        return translations.explain('de', error);
      });
  assert.equal(await explained('/drop'), 'Der Server ist nicht erreichbar.');
  assert.equal(await explained('/slow', 20), 'Der Server hat nicht rechtzeitig geantwortet.');
  assert.equal(await explained('/403'), 'Ihnen fehlt die Berechtigung.');
  assert.equal(await explained('/500'), 'Der Server hat mit Fehler 500 geantwortet. Disk full');
  assert.equal(await explained('/refuse'), 'Der Server hat die Anfrage abgelehnt.');
  assert.equal(await explained('/reason'), undefined);
});
