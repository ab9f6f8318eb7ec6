import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { readReply } from '../../../../core/data/formats/read-reply.js';
import { writeXml } from '../../../../core/data/formats/xml-writer.js';
import { defineModel, Store } from '../../../../core/index.js';
import { serve } from '../../../support/http.js';

const model = defineModel('Bare');
const read = (body, reader) =>
  readReply(body, { reader: { type: 'xml', record: 'record', ...reader } }, { model, isList: true });
const failure = (...args) => read(...args).catch(({ kind, message }) => `${kind}: ${message}`);

describe('XML', () => {
  it('reads records by selectors, and writes them back in the same shape', async () => {
    const pet =
      '<pet id="7"><name><![CDATA[R&x]]></name><home><city>Cork</city></home><total>3</total></pet>';
    const server = await serve(
      { type: 'text/xml', body: `<r><list>${pet}</list><pet id="1"/><total>26</total></r>` },
      { body: '' },
    );
    const store = new Store({
      fields: [{ name: 'id', type: 'int', mapping: '@id' }, 'name', { name: 'city', mapping: 'home > city' }],
      proxy: {
        url: server.url,
        reader: { record: 'pet', rootProperty: 'list' },
        writer: { type: 'xml', record: 'pet', documentRoot: '' },
      },
    });
    await store.load();
    expect([store.count, store.total]).to.eql([1, 26]);
    expect(store.getAt(0).data).to.include({ id: 7, name: 'R&x', city: 'Cork' });
    store.getAt(0).set('city', '<Oslo>');
    await store.sync();
    const [, { body, headers }] = await server.requests();
    expect(body).to.equal(
      '<pet id="7"><home><city>&lt;Oslo&gt;</city></home><total>3</total><name>R&amp;x</name></pet>',
    );
    expect(headers['content-type']).to.equal('text/xml');
  });

  it('infers fields, and reads names with a prefix', async () => {
    const data = '<r xmlns:z="urn:z"><z:pet><id>7</id><z:name>Rex</z:name></z:pet></r>';
    const store = new Store({ proxy: { type: 'memory', data, reader: { type: 'xml', record: 'z:pet' } } });
    await store.load();
    expect(store.getAt(0).data).to.eql({ id: 7, 'z:name': 'Rex' });
  });

  it('names the cause of a failure', async () => {
    expect(
      await failure('<r success="false"><message>Full</message></r>', { successProperty: '@success' }),
    ).to.equal('server: Full');
    expect(await failure('<r><a></r>')).to.match(/^parse: .*not valid XML.*line 1/);
    expect(await failure('<html><title>Sign in</title></html>')).to.contain('HTML page titled "Sign in"');
    expect(await failure('<r/>', { record: undefined })).to.contain('needs "record"');
    expect(await failure('<r/>', { rootProperty: 'list' })).to.contain('no "list"');
    expect(() => writeXml([{ 'a b': 1 }], {})).to.throw('"a b" cannot be the name');
    expect(() => writeXml([{ a: '\0' }], {})).to.throw('XML cannot carry');
  });

  it('reads back whatever text it wrote', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'a<>&"\' \t\r\né😀', ']]>', '&amp;', '<!--') });
    const rows = fc.array(fc.record({ '@a': text, constructor: text, deep: fc.record({ b: text }) }));
    await fc.assert(
      fc.asyncProperty(rows, async (given) => {
        const result = await read(writeXml(given, { header: '<?xml version="1.0"?>' }).body);
        expect(JSON.stringify(result.rows)).to.equal(JSON.stringify(given));
      }),
      { seed: 1 },
    );
  });
});
