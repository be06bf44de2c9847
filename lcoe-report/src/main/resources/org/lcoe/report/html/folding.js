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
    for (const [text, depth] of groups.length > 2 ? [['Unfold all', Infinity], ['Fold all', 0]] : []) {
      const button = document.createElement('button');
      Object.assign(button, { type: 'button', className: 'fold-all', textContent: text, onclick: () => openTo(depth) });
      tree.querySelector('.scroll').before(button);
    }

    // A link to a folded row opens the groups above it.
    const reveal = (id) => {
      let index = rows.findIndex((row) => row.element.id === id);
      if (index < 0 || !rows[index].element.hidden) return;
      const { element } = rows[index];
      for (let depth = rows[index].depth; index >= 0; index--) {
        if (rows[index].depth < depth) {
          depth = rows[index].depth;
          rows[index].button.setAttribute('aria-expanded', 'true');
        }
      }
      refresh();
      element.scrollIntoView();
    };
    document.addEventListener('click', ({ target }) => {
      const link = target.closest('a[href^="#"]');
      if (link) reveal(link.getAttribute('href').slice(1));
    });
    // Starts with as many whole levels as fit on a screen, and at least one.
    const deepest = Math.max(...rows.map((row) => row.depth));
    let depth = 1;
    while (depth < deepest && rows.filter((row) => row.depth <= depth + 1).length <= OPEN_ROWS) depth++;
    openTo(depth);
    if (location.hash) reveal(decodeURIComponent(location.hash.slice(1)));
  }
})();
