import { execFileSync } from 'node:child_process';
import { type Browser, chromium } from 'playwright-core';

export async function withChromium(use: (browser: Browser) => Promise<void>): Promise<void> {
  const executablePath = process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath });
  try {
    await use(browser);
  } finally {
    await browser.close();
  }
}
