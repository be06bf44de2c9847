// The words and names that stand on two lines, and those that a chart cuts off before their end.
const found = [], walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), range = document.createRange();
for (const details of document.querySelectorAll('details')) details.open = true;
for (const row of document.querySelectorAll('tr[hidden]')) row.hidden = false;
while (walker.nextNode()) {
  const node = walker.currentNode;
  if (node.parentElement.closest('svg')) {
    if (/[\p{L}\p{N}_](…|\.\.\.)/u.test(node.data)) found.push(node.data);
  } else if (!node.parentElement.closest('script, noscript')) {
    for (const word of node.data.matchAll(/[\p{L}\p{N}_]{2,}/gu)) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      if (new Set(Array.from(range.getClientRects(), (box) => Math.round(box.top))).size > 1) found.push(word[0]);
    }
  }
}
return found;
