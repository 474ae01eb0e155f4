import { expose } from 'comlink';
import { hubsApi } from './hubsApi';

expose(hubsApi);
