// The pairs of texts in a chart that cover each other. A line's box is taller than its letters, hence the slack.
const found = [];
for (const chart of document.querySelectorAll('.chart')) {
  const labels = Array.from(chart.querySelectorAll('svg text'), (text) => ({ text: text.textContent, box: text.getBoundingClientRect() }))
    .filter(({ text, box }) => text.trim() && box.width > 0);
  labels.forEach((a, index) => {
    for (const b of labels.slice(index + 1)) {
      const across = Math.min(a.box.right, b.box.right) - Math.max(a.box.left, b.box.left);
      const down = Math.min(a.box.bottom, b.box.bottom) - Math.max(a.box.top, b.box.top);
      if (across > 0.5 && down > 3) found.push(`${chart.ariaLabel}: ${a.text} | ${b.text}`);
    }
  });
}
return found;
