import { once } from 'node:events';
import { preview, type PreviewOptions, type Refresh } from '../../operations/preview.js';
import { VERDICT_TEXT } from '../../record/wording.js';
import { optimiseSooner } from '../compiler.js';
import { interruptible } from '../interruption.js';
import { print, STATUS } from '../terminal.js';

export type PreviewFlags = Omit<PreviewOptions, 'onRefresh'>;

export function run(design: string, flags: PreviewFlags): Promise<number> {
  optimiseSooner();
  return interruptible(async (signal) => {
    const stopped = once(signal, 'abort');
    const { url, close } = await preview(design, { ...flags, onRefresh });
    print([url]);
    console.error('Open this address in a browser. The page follows every save, until you press Ctrl-C.');
    await stopped;
    await close();
    return STATUS.well;
  });
}

function onRefresh({ record, problems }: Refresh): void {
  const time = new Date().toTimeString().slice(0, 8);
  for (const line of record ? [`${VERDICT_TEXT[record.verdict]}.`] : problems)
    console.error(`${time}  ${line}`);
}
