/** The preview puts one of these before each part of the body, with a hash of the part. */
const MARK = /<!--(part \w+)-->/;

/**
 * Makes the document into this page by replacing only the parts that differ, which is far quicker than a reload.
 * False, with nothing changed, where the styles or fonts differ.
 */
export function patch(html: string): boolean {
  const [opening = '', ...pieces] = html.slice(0, html.lastIndexOf('</body>')).split(MARK);
  const { head } = new DOMParser().parseFromString(opening, 'text/html');
  const [theirs, ours] = [[...head.children], [...document.head.children]];
  const changed = theirs.filter((element, index) => !element.isEqualNode(ours[index] ?? null));
  if (theirs.length !== ours.length || !changed.every((element) => element.matches('title, #margins')))
    return false;
  for (const element of changed) ours[theirs.indexOf(element)]?.replaceWith(element);

  const present = partsByMark();
  const wanted = pieces.flatMap((mark, index) =>
    index % 2 === 0 ? (present.get(mark)?.shift() ?? nodesOf(mark, pieces[index + 1] ?? '')) : [],
  );
  const kept = new Set(wanted);
  for (const node of [...document.body.childNodes]) if (!kept.has(node)) node.remove();
  let next = document.body.firstChild;
  for (const node of wanted) {
    if (node === next) next = node.nextSibling;
    else document.body.insertBefore(node, next);
  }
  return true;
}

/** Two parts may be alike, so a mark may have several. */
function partsByMark(): Map<string, ChildNode[][]> {
  const parts = new Map<string, ChildNode[][]>();
  let nodes: ChildNode[] = [];
  for (const node of document.body.childNodes) {
    if (node instanceof Comment && MARK.test(`<!--${node.data}-->`))
      parts.set(node.data, [...(parts.get(node.data) ?? []), (nodes = [])]);
    nodes.push(node);
  }
  return parts;
}

function nodesOf(mark: string, html: string): ChildNode[] {
  const holder = Object.assign(document.createElement('div'), { innerHTML: html });
  return [new Comment(mark), ...holder.childNodes];
}
