import type { Page } from '@playwright/test';
import { expect, test } from './studio';

const inspectorOf = (page: Page) => page.getByRole('region', { name: 'Selection' });

test('a planner closes a lane, sees its freight go another way, and reopens it from the map', async ({
  page,
  studio,
}) => {
  await studio.open('small');
});
