#!/usr/bin/env node
require('../dist/bundles.cjs').load('hullproof').cli.main();
