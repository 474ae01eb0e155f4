import type { Download, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect } from './studio';

export type DroppedFile = { name: string; bytes: Buffer };

export const fileAt = (path: string): DroppedFile => ({ name: basename(path), bytes: readFileSync(path) });

export async function downloaded(download: Promise<Download>): Promise<DroppedFile> {
  const file = await download;
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** Drops files on the window, as from a file manager. */
export async function drop(page: Page, ...files: DroppedFile[]) {
  await expect(page.locator('input[type=file]#open-files')).toBeAttached();
  const dataTransfer = await page.evaluateHandle(
    (given) => {
      const transfer = new DataTransfer();
      for (const { name, base64 } of given)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
      return transfer;
    },
    files.map(({ name, bytes }) => ({ name, base64: bytes.toString('base64') })),
  );
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

export const networkMenu = (page: Page) => page.getByRole('button', { name: /^Network: / });

export async function fromNetworkMenu(page: Page, item: string) {
  await networkMenu(page).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function saved(page: Page) {
  await expect(networkMenu(page)).toHaveAttribute('data-saving', 'saved');
}
