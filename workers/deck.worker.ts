import { expose } from 'comlink';
import { writeDeck } from '../src/report/deck/writeDeck';

const deck = { writeDeck };

export type DeckApi = typeof deck;

expose(deck);
