import { createScheduler, nextTurn, type Reply, type Request } from './scheduler.ts';

const reply = (message: Reply) => self.postMessage(message);
const handle = createScheduler(reply, nextTurn());

self.onmessage = (event: MessageEvent<Request>) => handle(event.data);
reply({ type: 'ready' });
