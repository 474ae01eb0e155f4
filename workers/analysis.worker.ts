import { expose } from 'comlink';
import { analysisApi } from './analysisApi';

expose(analysisApi);
