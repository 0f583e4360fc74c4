import { chromium } from 'playwright-core';
import { run } from './shell.js';

export async function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? (await run('which', ['chromium'])).stdout.trim();
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
