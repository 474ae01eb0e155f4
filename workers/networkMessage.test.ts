import { expect, test } from 'vitest';
import { randomNetwork } from '../src/engine/testing/networks';
import { networkReceiver, networkMessageFor } from './networkMessage';

const network = randomNetwork(1, { terminals: 6, hubs: 2 });
const receive = networkReceiver();
const send = (worker, sent) => {
  const message = structuredClone(networkMessageFor(worker, sent));
  return { carriedFreight: !!message.bulk, received: receive(message) };
};

test('the freight travels only when it has changed, and the network always arrives whole', () => {
  const worker = {};
  const moved = { ...network, hubs: network.hubs.map((hub) => ({ ...hub, latitude: 35 })) };
  const busier = {
    ...network,
    shipments: { ...network.shipments, packages: network.shipments.packages.map((n) => 2 * n) },
  };
  const renamed = { ...network, terminals: network.terminals.with(0, { ...network.terminals[0], name: 'Other' }) };
  const sent = [network, moved, busier, network, renamed];
  const trips = sent.map((each) => send(worker, each));
  expect(trips.map(({ received }) => received)).toEqual(sent);
  expect(trips.map(({ carriedFreight }) => carriedFreight)).toEqual([true, false, true, true, true]);
  expect(trips[1].received.shipments).toBe(trips[0].received.shipments);
});

test('a new worker is sent everything', () => {
  send({}, network);
  expect(send({}, network).carriedFreight).toBe(true);
});

test('a worker that missed a message says so, and does not answer for another network', () => {
  const worker = {};
  send(worker, network);
  const other = randomNetwork(2, { terminals: 6, hubs: 2 });
  networkMessageFor(worker, other);
  expect(() => send(worker, other)).toThrow('not sent this network');
});
