import { expose } from 'comlink';
import { solverJobs } from '../src/engine/solve/solverJobs';
import { loadGlpk } from '../src/engine/solver/glpk';

expose(solverJobs(loadGlpk));
