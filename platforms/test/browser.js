import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { chromium } from 'playwright-core';
import { PLAIN_ENV, run, writeFiles } from './shell.js';

export async function launchChromium() {
  const executablePath = process.env.CHROMIUM ?? (await run('which', ['chromium'])).stdout.trim();
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
};

/** The code of a function that a page calls to settle `reported`. */
export const REPORT = "(found) => fetch('/report', { method: 'POST', body: JSON.stringify(found) })";

/** Serves a folder on the loopback address. */
export async function serve(folder) {
  const server = createServer(async (request, response) => {
    const path = join(folder, new URL(request.url, 'http://localhost').pathname);
    if (request.method === 'POST') server.emit('report', await json(request));
    if (!existsSync(path) || !statSync(path).isFile()) response.writeHead(404).end();
    else response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(readFileSync(path));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    reported: async () => (await once(server, 'report', { signal: AbortSignal.timeout(60_000) }))[0],
    close: () => server.close().closeAllConnections(),
  };
}

// No name is looked up, so Firefox reaches none of its maker's services.
const FIREFOX_SETTINGS = 'user_pref("network.dns.disabled", true);\nuser_pref("network.trr.mode", 5);\n';

/** Playwright drives only its own builds of Firefox and WebKit, so these are started on the page, which reports back. */
function startProgram(program, ...args) {
  const home = mkdtempSync(join(tmpdir(), 'subseq-'));
  writeFiles(home, { 'user.js': FIREFOX_SETTINGS });
  const options = { cwd: home, env: { ...PLAIN_ENV, HOME: home }, stdio: 'ignore', detached: true };
  const child = spawn(program, args, options);
  return async () => {
    process.kill(-child.pid);
    await once(child, 'exit');
    rmSync(home, { recursive: true, maxRetries: 9 });
  };
}

/** Each opens a page, and gives a function that ends the browser. */
export const BROWSERS = {
  async Chromium(url) {
    const browser = await launchChromium();
    const page = await browser.newPage();
    await page.on('pageerror', console.error).goto(url, { waitUntil: 'commit' });
    return () => browser.close();
  },
  Firefox: (url) => startProgram('firefox-esr', '--headless', '--no-remote', '--profile', '.', url),
  WebKit: (url) => startProgram('xvfb-run', '-a', '/usr/lib/x86_64-linux-gnu/webkit2gtk-4.1/MiniBrowser', url),
};

/** What a page of the folder reports. */
export async function visit(folder, page, browser = 'Chromium') {
  const server = await serve(folder);
  const reported = server.reported();
  const end = await BROWSERS[browser](server.url + page);
  try {
    return await reported;
  } finally {
    await end();
    server.close();
  }
}
