import { startDemo } from './server.mjs';

const chosen = process.env.PORT;
const { url } = await startDemo({ port: Number(chosen ?? 8080) }).catch((error) => {
  if (error.code === 'EADDRINUSE' && chosen === undefined) return startDemo();
  console.error(`The demo could not start: ${error.message}`);
  process.exit(1);
});
console.log(`The Mullion demo is at ${url}`);
