import { expose } from 'comlink';
import { StudyApi } from './studyApi';

expose(new StudyApi());
