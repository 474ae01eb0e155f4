import { expose } from 'comlink';
import { ContourApi } from './contourApi';

expose(new ContourApi());
