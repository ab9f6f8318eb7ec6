import { expect } from '@open-wc/testing';
import { Connection } from '../../../core/net/connection.js';
import { serve } from '../../support/http.js';
import { until } from '../../support/until.js';

describe('an upload in the browser', () => {
  const upload = (url, more) => {
    const body = new FormData();
    body.append('file', new Blob(['x'.repeat(200_000)]), 'big.txt');
    return new Connection().request({ url, body, onProgress() {}, ...more });
  };

  it('reports progress, and gives the reply', async () => {
    const server = await serve({ body: { saved: true } });
    const steps = [];
    const reply = await upload(server.url, {
      headers: { 'X-One': '1' },
      onProgress: (step) => steps.push(step),
    });
    const [{ body, headers }] = await server.requests();
    expect(steps.at(-1)).to.eql({ loaded: body.length, total: body.length });
    expect([reply.text, headers['x-one']]).to.eql(['{"saved":true}', '1']);
    expect(reply.headers.get('content-type')).to.contain('json');
  });

  it('fails with the words of the server, and can be aborted', async () => {
    const server = await serve({ status: 413, body: 'Too big' }, { hold: true });
    expect((await upload(server.url).catch((error) => error)).message).to.contain('Too big');
    const controller = new AbortController();
    const outcome = upload(server.url, { signal: controller.signal }).catch((error) => error.kind);
    await until(async () => (await server.requests()).length === 2);
    controller.abort();
    expect(await outcome).to.equal('abort');
    await server.release();
  });
});
