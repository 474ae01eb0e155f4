import { expose } from 'comlink';
import { writeSlides } from './writeSlides';

const slides = { writeSlides };

export type SlidesApi = typeof slides;

expose(slides);
