import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { ContourApi } from './contourApi';

expose(new ContourApi(), nodeEndpoint(parentPort!));
