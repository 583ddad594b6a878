import { byId } from './dom.js';
import { openPanel, type Panel, type PanelState } from './panel.js';
import { patch } from './patch.js';

/** What outlives a refresh. The place is within one part, so a change in an earlier part does not move it. */
interface Kept {
  panel?: PanelState;
  part: number;
  offset: number;
}

function parts(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>('body > :not(#review, #preview)')];
}

/** Shows each newer page of the preview, and keeps the reader's place and filters. */
export function followPreview(): void {
  let panel: Panel | undefined;
  function resume(kept?: Kept): void {
    if (!panel?.isShown()) panel = openPanel(kept?.panel, panel);
    document.body.classList.toggle('stale', !!document.getElementById('problems'));
    if (kept) returnTo(kept);
  }

  async function refresh(version: string): Promise<void> {
    // The page that was fetched for earlier news may have been this one already.
    if (version === byId('preview').dataset.version) return void (byId('preview-outdated').hidden = true);
    const html = await (await fetch('/')).text();
    const part = parts().findIndex((each) => each.getBoundingClientRect().bottom > 0);
    const kept = { panel: panel?.state(), part, offset: parts()[part]?.getBoundingClientRect().top ?? 0 };
    if (patch(html)) return resume(kept);
    history.scrollRestoration = 'manual';
    history.replaceState(kept, '', location.pathname);
    location.reload();
  }

  resume((history.state as Kept | null) ?? undefined);
  // News is taken in turn, so that a slow answer cannot put an older page over a newer.
  let turn = Promise.resolve();
  const stopped = (): void => void (byId('preview-stopped').hidden = false);
  const inTurn = (act: () => void | Promise<void>): void => void (turn = turn.then(act).catch(stopped));
  const events = new EventSource('/events');
  events.addEventListener('error', () => inTurn(stopped));
  events.addEventListener('outdated', () => inTurn(() => void (byId('preview-outdated').hidden = false)));
  events.addEventListener('message', ({ data }) => inTurn(() => refresh(data as string)));
}

function returnTo({ part, offset }: Kept): void {
  const element = parts()[part];
  element?.style.setProperty('content-visibility', 'visible');
  const scroll = (): void => scrollBy(0, (element?.getBoundingClientRect().top ?? offset) - offset);
  scroll();
  void document.fonts.ready.then(() => {
    scroll();
    history.replaceState(null, '');
    history.scrollRestoration = 'auto';
  });
}
