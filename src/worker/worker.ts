import { createScheduler, type Reply, type Request } from './scheduler.ts';

const reply = (message: Reply, buffers: ArrayBufferLike[] = []) =>
  self.postMessage(message, { transfer: buffers as ArrayBuffer[] });
const handle = createScheduler(reply);

self.onmessage = (event: MessageEvent<Request>) => handle(event.data);
reply({ type: 'ready' });
