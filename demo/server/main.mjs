import { fileURLToPath } from 'node:url';
import { startDemo } from './server.mjs';

const chosen = process.env.PORT;
const database = process.env.DATABASE ?? fileURLToPath(new URL('../data/demo.sqlite', import.meta.url));
const { url, close } = await startDemo({ port: Number(chosen ?? 8080), database }).catch((error) => {
  if (error.code === 'EADDRINUSE' && chosen === undefined) return startDemo({ database });
  console.error(`The demo could not start: ${error.message}`);
  process.exit(1);
});
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, close);
console.log(`The Mullion demo is at ${url}`);
