export { Connection, type ConnectionConfig, type ConnectionRequest, type Reply } from './connection.js';
export type { DirectDescriptor } from './direct/descriptor.js';
export type { DirectCallOptions, DirectMethod } from './direct/method.js';
export { PollingProvider, type PollingConfig } from './direct/polling-provider.js';
export { RemotingProvider, type RemotingConfig } from './direct/remoting-provider.js';
