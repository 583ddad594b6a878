// Writes schema/design.schema.json from the clause library. Run it after a build, whenever an input changes.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const FILE = 'schema/design.schema.json';

const printed = execFileSync(process.execPath, ['bin/hullproof.js', 'schema'], { maxBuffer: Infinity });
const options = { ...(await resolveConfig(FILE)), filepath: FILE };
writeFileSync(FILE, await format(JSON.stringify(JSON.parse(printed)), options));
