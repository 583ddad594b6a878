import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { withChecklist } from '../../src/survey/checklist/checklist.js';
import { assess } from '../../src/assess/assess.js';
import { readDesign } from '../../src/design/read-design.js';
import { DOCUMENTS } from '../../src/evidence/layout.js';
import { fingerprintOf } from '../../src/record/fingerprint.js';
import { writeArchive } from '../../src/evidence/write-archive.js';
import { recordJson } from '../../src/record/record.js';
import { folderWith } from './files.js';

export const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex');

export function fileWith(bytes, name = 'evidence.zip') {
  return join(folderWith({ [name]: bytes }), name);
}

/** An archive with a stand-in for the printed documents, so that no browser is needed. */
export function archiveOf(file, library, key) {
  return archiveOfDesign(readDesign(file, library, '2024-06-01'), key);
}

export function archiveOfDesign(design, key) {
  const record = assess(design);
  const documents = Object.fromEntries(DOCUMENTS.map((name) => [name, record.fingerprint]));
  const { checklist } = withChecklist(record, design);
  return fileWith(
    writeArchive({ design, record, json: recordJson(record), checklist, documents, browser: 'none', key }),
  );
}

export function unpacked(archive) {
  const files = Object.entries(unzipSync(readFileSync(archive)));
  return Object.fromEntries(files.map(([path, bytes]) => [path, Buffer.from(bytes)]));
}

/** A copy of an archive after `change` has been at its files. `rewrite` names the manifests made to match. */
export function tampered(archive, change, rewrite = ['manifest', 'tagmanifest']) {
  const files = unpacked(archive);
  change(files);
  for (const name of rewrite.map((manifest) => `${manifest}-sha256.txt`)) {
    const covers = (path) =>
      name.startsWith('tag') ? !/^data\/|^tagmanifest|\.sig$/.test(path) : path.startsWith('data/');
    const paths = Object.keys(files).filter(covers);
    files[name] = Buffer.from(paths.map((path) => `${hashOf(files[path])}  ${path}\n`).join(''));
  }
  const copy = fileWith('');
  writeFileSync(copy, zipSync(files));
  return copy;
}

export function editJson(files, path, change) {
  const content = JSON.parse(files[path]);
  change(content);
  files[path] = Buffer.from(JSON.stringify(content));
}

/** Changes the record, and makes all else match it: the fingerprint, the documents and the manifests. */
export function forged(archive, change) {
  return tampered(archive, (files) =>
    editJson(files, 'data/results.json', (record) => {
      change(record);
      record.fingerprint = fingerprintOf(record);
      for (const name of DOCUMENTS) files[`data/documents/${name}`] = Buffer.from(record.fingerprint);
    }),
  );
}
