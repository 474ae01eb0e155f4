// Extracts the offline data under public/ from the packages that carry it.
import { buildBasemap } from './basemap';
import { buildGazetteer } from './gazetteer';
import { packSamples } from './samples';

buildBasemap('public/basemap');
buildGazetteer('public/gazetteer');
await packSamples('public/samples', 'public/packed');
