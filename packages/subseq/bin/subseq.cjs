#!/usr/bin/env node
require('../dist/bin/command.cjs');
