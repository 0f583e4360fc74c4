// The loader's check, on real libraries for the systems that sign them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { checksumCode } from '../../native/dist/layout.js';
import { createScratch, run, writeFiles } from './shell.js';

const cwd = createScratch();
const read = (name) => readFileSync(join(cwd, name));
const shell = (line) => run(line.split(' ')[0], line.split(' ').slice(1), { cwd });
writeFiles(cwd, { 'answer.c': 'int answer(int x) { return x * 0x1234567; }' });

function assertKnownBySignedCopy(plain, signed) {
  assert.ok(signed.length > plain.length);
  assert.match(checksumCode(plain), /^[\da-f]{64}$/);
  assert.equal(checksumCode(signed), checksumCode(plain));
  for (let size = 0; size < plain.length * 0.7; size += 97)
    assert.equal(checksumCode(signed.subarray(0, size)), undefined);
  const overwritten = Buffer.from(signed);
  overwritten[signed.indexOf('67452301', 'hex')]++;
  assert.notEqual(checksumCode(overwritten), checksumCode(plain));
}

test('a library for Windows is the same after Authenticode, and not after damage', async () => {
  await shell('x86_64-w64-mingw32-gcc-posix -O1 -s -shared answer.c -o plain.dll');
  await shell('openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -keyout key.pem -out certificate.pem');
  await shell('osslsigncode sign -certs certificate.pem -key key.pem -in plain.dll -out signed.dll');
  assertKnownBySignedCopy(read('plain.dll'), read('signed.dll'));
});

test('a library for macOS is the same with a code signature, and not after damage', async () => {
  await shell('clang-19 --target=x86_64-apple-macos11 -O1 -c answer.c');
  const link = 'ld64.lld-19 -dylib -arch x86_64 -platform_version macos 11 11 answer.o';
  await shell(`${link} -no_adhoc_codesign -o plain.dylib`);
  await shell(`${link} -adhoc_codesign -o signed.dylib`);
  assertKnownBySignedCopy(read('plain.dylib'), read('signed.dylib'));
});
