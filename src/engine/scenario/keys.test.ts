import { expect, onTestFinished, test } from 'vitest';
import { PARAMETER_RULES } from '../network/parameterRules';
import { DEFAULT_PARAMETERS, PARAMETER_NAMES } from '../network/parameters';
import { sketchNetwork } from '../testing/networks';
import { analysisKey, layoutKey, planKey, variantKey } from './keys';
import { NO_EDITS } from './scenario';

const baseline = sketchNetwork({
  terminals: [{ id: 'A' }, { id: 'B' }],
  hubs: [{ id: 'K' }],
  shipments: [['A', 'B', 5]],
});

function keysWith(changes = {}) {
  const network = { ...baseline, parameters: { ...DEFAULT_PARAMETERS, ...changes } };
  return {
    layout: layoutKey(network, NO_EDITS),
    variant: variantKey(network, NO_EDITS.routing),
    plan: planKey(network, NO_EDITS),
    analysis: analysisKey(network),
  };
}

function keysChangedBy(changes) {
  const [before, after] = [keysWith(), keysWith(changes)];
  return Object.keys(before).filter((key) => before[key] !== after[key]);
}

const KEYS_OF_STAGE = {
  assignment: ['layout', 'plan'],
  routing: ['variant', 'plan'],
  empties: ['variant', 'plan'],
  analysis: ['analysis'],
  display: [],
};

test.each(PARAMETER_NAMES)('%s changes the keys of its stage and no others', (name) => {
  const { stage, kind } = PARAMETER_RULES[name];
  const values =
    kind.choices ??
    { number: [kind.least, kind.most], switch: [true, false], time: ['09:30'], text: ['other'] }[kind.type];
  const value = values.find((one) => one !== DEFAULT_PARAMETERS[name]);
  // The plans of a sweep share a variant, and those of the cost of service do not.
  const exceptions = { direct_load_factor: ['plan'], late_cost: ['layout', 'variant', 'plan'] };
  expect(keysChangedBy({ [name]: value })).toEqual(exceptions[name] ?? KEYS_OF_STAGE[stage]);
});

test.each(Object.keys(KEYS_OF_STAGE))('a new %s parameter enters its keys, but only off its default', (stage) => {
  const before = keysWith();
  PARAMETER_NAMES.unshift('added');
  DEFAULT_PARAMETERS.added = 1;
  PARAMETER_RULES.added = { stage };
  onTestFinished(() => {
    PARAMETER_NAMES.shift();
    delete DEFAULT_PARAMETERS.added;
    delete PARAMETER_RULES.added;
  });
  expect(keysWith()).toEqual(before);
  expect(keysChangedBy({ added: 2 })).toEqual(KEYS_OF_STAGE[stage]);
});

test('the keys that work saved in format 1 holds are still made', () => {
  expect(keysWith({ sort_capacity_policy: 'ignore' }).plan).toBe('bu5kxz-o0ls5l/1rofn3a-pivaj1/0.75');
  expect(
    keysWith({
      sort_capacity_policy: 'ignore',
      speed: 60,
      dual_assignment: true,
      empties: 'none',
      direct_load_factor: 0.5,
    }).plan,
  ).toBe('h1zv0d-5htmm/1vj888i-w486s/0.5');
});
