#!/usr/bin/env node
// Node would end a crash with status 1, which here means that the design fails.
process.on('uncaughtException', (error) => {
  console.error(error);
  process.exit(2);
});
require('../dist/bundles.cjs').load('cli').main();
