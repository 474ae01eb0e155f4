import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { solverJobs } from '../src/engine/solve/solverJobs';
import { loadGlpk } from '../src/engine/solver/glpk';

expose(solverJobs(loadGlpk), nodeEndpoint(parentPort!));
