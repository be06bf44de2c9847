// Folds the rows of a tree under their groups. Without scripts, and in print, every row shows.
(() => {
  'use strict';
  const OPEN_ROWS = 30;

  for (const tree of document.querySelectorAll('.tree')) {
    const rows = Array.from(tree.querySelectorAll('tbody tr'), (element) => ({
      element,
      depth: Number(element.dataset.depth),
      button: element.querySelector('button'),
    }));
    const groups = rows.filter((row) => row.button);
    if (groups.length === 0) continue;

    const isOpen = (button) => button.getAttribute('aria-expanded') === 'true';
    const refresh = () => {
      let closedAt = Infinity;
      for (const row of rows) {
        row.element.hidden = row.depth > closedAt;
        if (!row.element.hidden) closedAt = row.button && !isOpen(row.button) ? row.depth : Infinity;
      }
    };
    const openTo = (depth) => {
      for (const row of groups) row.button.setAttribute('aria-expanded', String(row.depth < depth));
      refresh();
    };

    for (const { button } of groups) {
      button.addEventListener('click', () => {
        button.setAttribute('aria-expanded', String(!isOpen(button)));
        refresh();
      });
    }
    for (const [text, depth] of [['Unfold all', Infinity], ['Fold all', 0]]) {
      const button = document.createElement('button');
      Object.assign(button, { type: 'button', className: 'fold-all', textContent: text, onclick: () => openTo(depth) });
      tree.querySelector('.scroll').before(button);
    }

    // Starts with as many whole levels as fit on a screen, and at least one.
    const deepest = Math.max(...rows.map((row) => row.depth));
    let depth = 1;
    while (depth < deepest && rows.filter((row) => row.depth <= depth + 1).length <= OPEN_ROWS) depth++;
    openTo(depth);
  }
})();
