// Draws each .chart from its data-figures. Names in them are users' text: they reach the page as text nodes only.
(() => {
  'use strict';
  const INK = '#1b2631', MUTED = '#566370', RULE = '#e4e9ee', BLUE = '#1f5f8b', PALE = '#a9c8de', FAINT = '#d8e6f0', ORANGE = '#b4570f';
  const COLOURS = [BLUE, ORANGE, '#2e7d5b', '#7a4a94', MUTED, '#a8231a'];
  const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect'];
  const DASHES = ['solid', [7, 3], [2, 3], [10, 3, 2, 3], [14, 4], [4, 6]];
  const FAMILY = getComputedStyle(document.body).fontFamily, FONT = `12px ${FAMILY}`;
  const PRINT_WIDTH = 860, ROW = 30;

  const digits = (value, most) => value.toLocaleString('en-US', { maximumSignificantDigits: most });
  const figure = (value) => (value == null ? 'none' : digits(value, 4));
  const tick = (value) =>
    Math.abs(value) >= 1e6 ? value.toLocaleString('en-US', { notation: 'compact', maximumSignificantDigits: 8 }) : digits(value, 8);

  const ruler = document.createElement('canvas').getContext('2d');
  ruler.font = FONT;
  const widthOf = (text) => ruler.measureText(text).width;

  // Cuts between words. Only a single word that is too wide by itself is cut within.
  function clip(text, width) {
    if (widthOf(text) <= width) return text;
    const words = text.slice(0, 400).split(' ');
    while (words.length > 1 && widthOf(`${words.join(' ')} …`) > width) words.pop();
    if (widthOf(`${words.join(' ')} …`) <= width) return `${words.join(' ')} …`;
    const letters = Array.from(words[0]);
    while (letters.length > 0 && widthOf(letters.join('') + '…') > width) letters.pop();
    return letters.join('') + '…';
  }

  // Its words on at most so many lines; null if they do not fit whole.
  function wrap(text, width, most) {
    const lines = [];
    for (const word of text.slice(0, 400).split(' ')) {
      const last = lines.length - 1;
      if (widthOf(word) > width) return null;
      if (last >= 0 && widthOf(`${lines[last]} ${word}`) <= width) lines[last] += ` ${word}`;
      else lines.push(word);
    }
    return lines.length <= most ? lines : null;
  }

  function tooltip(trigger, lines) {
    const formatter = (hit) => {
      const box = document.createElement('div');
      box.style.cssText = 'white-space:pre-line;max-width:260px;overflow-wrap:anywhere';
      box.textContent = lines(hit).filter(Boolean).join('\n');
      return box;
    };
    return { trigger, confine: true, formatter, textStyle: { fontSize: 12, color: INK } };
  }

  const axis = (name, more) => ({
    type: 'value', name, nameTextStyle: { color: MUTED },
    axisLabel: { color: MUTED, formatter: tick, hideOverlap: true }, splitLine: { lineStyle: { color: RULE } }, ...more,
  });
  const xAxis = (name, width, more) =>
    axis(clip(name, width - 90), { nameLocation: 'middle', nameGap: 26, splitNumber: width < 600 ? 3 : 6, ...more });
  // The plot makes room for the figures on its y axis, however long: a cut one would read as another number.
  const plot = (yName, width, below) => ({
    grid: { containLabel: true, left: 8, right: 28, top: 36, bottom: 26 + below },
    graphic: [label(clip(yName, width), 0, 8, { fill: MUTED })],
  });
  const years = { minInterval: 1, min: 'dataMin', max: 'dataMax', axisLabel: { color: MUTED, formatter: String, hideOverlap: true } };
  const legend = (more) => ({ bottom: 0, selectedMode: false, itemWidth: 22, itemHeight: 11, textStyle: { color: INK }, ...more });
  const legendHeight = (names, width) => 22 * Math.ceil(names.reduce((sum, name) => sum + widthOf(name) + 48, 0) / width);
  const hatch = (rotation) => ({ color: 'rgba(255,255,255,.7)', dashArrayX: [1, 0], dashArrayY: [2, 4], rotation });
  const label = (text, x, y, more) => ({
    type: 'text', silent: true, z2: 10,
    style: { text, x, y, font: FONT, fill: INK, verticalAlign: 'middle', stroke: '#fff', lineWidth: 4, ...more },
  });
  const stroke = (x1, y1, x2, y2, style) => ({ type: 'line', silent: true, shape: { x1, y1, x2, y2 }, style: { stroke: INK, ...style } });
  // A series drawn once, over the others.
  const overlay = (draw, z = 5) => ({
    type: 'custom', silent: true, z, data: [[]], tooltip: { show: false },
    renderItem: (params, api) => ({ type: 'group', children: draw(api, params.coordSys) }),
  });

  // Round ends that hold low and high.
  function roundRange(low, high, parts) {
    const rough = (high - low || Math.abs(high) || 1) / parts, power = 10 ** Math.floor(Math.log10(rough));
    const interval = power * [1, 2, 5, 10].find((step) => step * power >= rough);
    const min = Math.floor(low / interval) * interval;
    return { min, max: Math.max(Math.ceil(high / interval) * interval, min + interval), interval };
  }

  // One named row for each entry: with the names to the left, or above their rows where one would not fit there.
  function rows(entries, width, below) {
    const names = entries.map((entry) => entry.name + (entry.suffix || ''));
    const room = Math.min(Math.max(...names.map(widthOf)) + 2, width * 0.42, 300);
    const beside = names.map((name) => wrap(name, room, 2)), above = beside.includes(null);
    const shortened = ({ name, suffix = '' }) => clip(name, width - 16 - widthOf(suffix)) + suffix;
    return {
      height: entries.length * (above ? ROW + 12 : ROW) + (above ? 62 : 52) + below,
      grid: { left: above ? 14 : room + 12, right: 28, top: above ? 16 : 6, bottom: 46 + below },
      yAxis: {
        type: 'category', inverse: true, data: entries.map((_, index) => index), axisTick: { show: false }, axisLine: { show: false },
        axisLabel: {
          color: INK, interval: 0, lineHeight: 13, formatter: (index) => (above ? shortened(entries[index]) : beside[index].join('\n')),
          ...(above && { inside: true, margin: -14, align: 'left', verticalAlign: 'bottom', padding: [0, 0, 10, 0], textBorderColor: '#fff', textBorderWidth: 4 }),
        },
        z: 3,
      },
    };
  }

  // A tile's whole name over its share, or the share alone: the tooltip and the table have the name.
  function tileText({ title, share }, { width, height }) {
    const room = width - 10, most = Math.floor((height - 6) / 15);
    if (most < 1 || room < widthOf(share)) return '';
    if (most === 1) return widthOf(`${share} ${title}`) <= room ? `${share} ${title}` : share;
    return [...(wrap(title, room, most - 1) || []), share].join('\n');
  }

  function treemap({ tiles }, width, element) {
    const sizeOf = (index) => echarts.getInstanceByDom(element).getModel().getSeriesByIndex(0).getData().getItemLayout(index);
    const shades = [['#d3e3ef', '#8fb6d3'], ['#f6e1cc', '#e3b183'], ['#e1e5e9', '#b3bcc5']];
    const levels = width < 600 ? 2 : 3;
    const caption = ({ data: { share, title }, dataIndex }) => {
      // Bold letters are wider than those that we measure.
      const room = (sizeOf(dataIndex).width - 8) / 1.16, [first] = title.split(' ');
      if (widthOf(`${share} ${first} …`) <= room) return clip(`${share} ${title}`, room);
      return widthOf(`${share} ${title}`) <= room ? `${share} ${title}` : widthOf(share) <= room ? share : '';
    };
    // Members are scaled to fill their group, which negative amounts make smaller than their sum.
    const convert = (tile, [fill, frame], level, scale) => {
      // A group with no room for its heading stays one tile, under its own name.
      const members = level < levels && tile.value > 0.04 ? tile.children : [];
      const inner = (scale * tile.value) / members.reduce((sum, member) => sum + member.value, 0);
      const edge = level === 1 ? frame : echarts.color.lerp(0.5, [fill, frame]);
      return {
        item: tile.item, title: tile.name, share: tile.share, amount: tile.amount, value: tile.value * scale,
        children: members.length ? members.map((member) => convert(member, [fill, frame], level + 1, inner)) : undefined,
        itemStyle: members.length ? { color: edge, borderColor: edge, borderWidth: 2, gapWidth: 2 } : { color: fill },
        upperLabel: { show: members.length > 0, height: 20, color: INK, fontWeight: 600, formatter: caption },
      };
    };
    const data = tiles.map((tile, index) => convert(tile, shades[index % shades.length], 1, 1));
    return {
      height: tiles.some((tile) => tile.children.length > 0) ? 400 : 150,
      tooltip: tooltip('item', ({ data: tile }) => [tile.title || 'LCOE', tile.amount, tile.share && `${tile.share} of the LCOE`]),
      series: [{
        type: 'treemap', left: 0, right: 0, top: 0, bottom: 0, roam: false, nodeClick: false, breadcrumb: { show: false }, data, visibleMin: 0,
        animation: false, levels: [{ itemStyle: { gapWidth: 4 } }], emphasis: { disabled: true },
        label: {
          color: INK, position: 'insideTopLeft', padding: 4, lineHeight: 15,
          formatter: (hit) => tileText(hit.data, sizeOf(hit.dataIndex)),
        },
      }],
    };
  }

  function histogram({ x, start, width: bin, shares, estimate, marks }, width) {
    const end = start + bin * shares.length, reach = (end - start) * 0.6;
    const near = (value) => value >= start - reach && value <= end + reach;
    const lines = [{ name: 'Estimate', value: estimate, solid: true }, ...marks].sort((a, b) => a.value - b.value);
    const inside = lines.map((line) => line.value).filter(near);
    const range = roundRange(Math.min(start, ...inside), Math.max(end, ...inside), width < 600 ? 5 : 10);
    const flags = (api, box) => {
      const middle = box.x + box.width / 2;
      const onLeft = lines.filter((line) => api.coord([line.value, 0])[0] <= middle).length;
      const poles = [], texts = [];
      lines.forEach((line, index) => {
        // Each name points inwards, above the lines that it crosses.
        const left = index < onLeft, y = 8 + 17 * (left ? index : lines.length - 1 - index + onLeft);
        const at = Math.min(Math.max(api.coord([line.value, 0])[0], box.x), box.x + box.width);
        const value = `: ${figure(line.value)}${near(line.value) ? '' : ', off the scale'}`;
        if (near(line.value)) poles.push(stroke(at, y - 6, at, box.y + box.height, line.solid ? { lineWidth: 1.5 } : { stroke: ORANGE, lineWidth: 1.5, lineDash: [5, 3] }));
        const text = clip(line.name, (left ? width - at : at) - widthOf(value) - 8) + value;
        texts.push(label(text, at + (left ? 5 : -5), y, { align: left ? 'left' : 'right', fill: line.solid ? INK : ORANGE }));
      });
      return [...poles, ...texts];
    };
    return {
      height: 270 + 17 * lines.length,
      grid: { left: 52, right: 28, top: 8 + 17 * lines.length, bottom: 46 },
      xAxis: xAxis(x, width, { ...range, splitLine: { show: false } }),
      yAxis: axis('Share of samples (%)', { nameLocation: 'middle', nameGap: 36, axisLine: { show: false }, axisTick: { show: false } }),
      tooltip: tooltip('item', ({ value }) => [`${figure(value[0])} to ${figure(value[0] + bin)}`, `${digits(value[1], 2)}% of samples`]),
      series: [{
        type: 'custom', data: shares.map((share, index) => [start + index * bin, share * 100]),
        renderItem: (_, api) => {
          const [left, top] = api.coord([api.value(0), api.value(1)]), [right, bottom] = api.coord([api.value(0) + bin, 0]);
          return { type: 'rect', shape: { x: left, y: top, width: Math.max(right - left - 1, 1), height: bottom - top }, style: { fill: '#7ba8c9' } };
        },
      }, overlay(flags)],
    };
  }

  function tornado({ x, estimate, bars: swings }, width) {
    const ends = swings.flatMap((swing) => [swing.low, swing.high]).filter((value) => value != null);
    const side = (key, name, color, lift) => ({
      type: 'custom', name, color, data: swings.map((swing, index) => [swing[key], index]).filter(([value]) => value != null),
      renderItem: (_, api) => {
        const swing = swings[api.value(1)], [to, y] = api.coord([api.value(0), api.value(1)]), [from] = api.coord([estimate, 0]);
        // Where both ends lie on one side, the two bars share the row.
        const shared = (swing.low - estimate) * (swing.high - estimate) > 0;
        const shape = { x: from, width: to - from, y: y - (shared ? lift : 8), height: shared ? 8 : 16 };
        return { type: 'rect', shape, style: { fill: color, stroke: BLUE, lineWidth: 1 } };
      },
    });
    return {
      ...rows(swings, width, 22), legend: legend({ itemStyle: { borderColor: BLUE, borderWidth: 1 } }),
      xAxis: xAxis(x, width, roundRange(Math.min(estimate, ...ends), Math.max(estimate, ...ends), width < 400 ? 3 : width < 600 ? 5 : 8)),
      tooltip: tooltip('item', ({ value }) => {
        const swing = swings[value[1]];
        return [swing.name, swing.input, `LCOE ${figure(swing.low)} at low, ${figure(swing.high)} at high`];
      }),
      series: [side('low', 'Input low', '#e6f0f7', 8), side('high', 'Input high', BLUE, 0), overlay((api, box) => {
        const [at] = api.coord([estimate, 0]);
        return [stroke(at, box.y, at, box.y + box.height)];
      })],
    };
  }

  function bars({ x, bars: entries }, width) {
    const layout = rows(entries, width, 0);
    // The figures stand to the right of 0 for a negative bar, so there is always room for them.
    const data = entries.map((entry) => ({ value: entry.value, itemStyle: entry.value < 0 ? { color: PALE } : {} }));
    layout.grid.right = Math.max(...entries.map((entry) => widthOf(entry.text))) + 12;
    return {
      ...layout, xAxis: xAxis(x, width),
      tooltip: tooltip('item', ({ dataIndex }) => [entries[dataIndex].name, entries[dataIndex].text]),
      series: [{ type: 'bar', color: BLUE, barWidth: 16, data }, overlay((api) => entries.map((entry, index) => {
        const [at, y] = api.coord([Math.max(entry.value, 0), index]);
        return label(entry.text, at + 5, y);
      }))],
    };
  }

  function fan({ x, y, log, years: dated, line, band, wide, points, estimate, marks }, width) {
    const first = points[0][0], last = points[points.length - 1][0];
    const values = [...points.flatMap((point) => point.slice(1)), ...(estimate ? [estimate[1]] : [])];
    const top = Math.max(...values), drawn = marks.filter((mark) => mark.value <= 3 * Math.abs(top));
    const range = roundRange(Math.min(0, ...values, ...drawn.map((mark) => mark.value)), Math.max(top, ...drawn.map((mark) => mark.value)), 8);
    // A log axis of our own: it can end at the data and still put its labels at round numbers.
    const place = log ? Math.log10 : Number;
    const logTicks = (api, box) => {
      const steps = place(last) - place(first) > (width < 600 ? 2 : 3.5) ? [1] : [1, 2, 5], at = (value) => api.coord([place(value), 0])[0];
      const round = [];
      for (let power = Math.floor(place(first)); power <= place(last); power++) round.push(...steps.map((step) => step * 10 ** power));
      const kept = [first];
      for (const value of round) if (at(value) - at(kept[kept.length - 1]) > 44 && at(last) - at(value) > 44) kept.push(value);
      return [...kept, last].flatMap((value) => [
        stroke(at(value), box.y, at(value), box.y + box.height, { stroke: RULE }),
        label(tick(Number(value.toPrecision(3))), at(value), box.y + box.height + 14, { align: 'center', fill: MUTED }),
      ]);
    };
    const limits = (api, box) => {
      let free = box.y - 9;
      return [...marks].sort((a, b) => b.value - a.value).flatMap((mark, index) => {
        const shown = drawn.includes(mark), level = shown ? api.coord([place(first), mark.value])[1] : box.y;
        const value = `: ${figure(mark.value)}${shown ? '' : ', off the scale'}`, lowest = box.y + box.height - 9 - 15 * (marks.length - 1 - index);
        // Each name stands below the one before, and leaves room above the axis for those that follow.
        const row = Math.min(Math.max(level - 9, free), lowest);
        free = row + 15;
        const text = label(clip(mark.name, box.width - widthOf(value) - 12) + value, box.x + box.width - 4, row, { align: 'right', fill: ORANGE });
        return shown ? [stroke(box.x, level, box.x + box.width, level, { stroke: ORANGE, lineWidth: 1.5, lineDash: [5, 3] }), text] : [text];
      });
    };
    const shade = (low, high, fill) => overlay((api) => {
      const outline = [...points.map((point) => [place(point[0]), point[high]]), ...points.map((point) => [place(point[0]), point[low]]).reverse()];
      return [{ type: 'polygon', shape: { points: outline.map((corner) => api.coord(corner)) }, style: { fill, opacity: 0.65 } }];
    }, 1);
    const below = wide ? legendHeight([line, band, wide], width) - 22 : 0;
    const ends = { min: place(first), max: place(last), axisLine: { onZero: false } };
    return {
      height: 350 + below, ...plot(y, width, (log ? 44 : 24) + below), legend: legend(),
      xAxis: xAxis(x, width, log ? { ...ends, axisLabel: { show: false }, axisTick: { show: false }, splitLine: { show: false } } : { ...(dated && years), ...ends }),
      yAxis: axis('', { ...range, axisLine: { onZero: false } }),
      tooltip: tooltip('axis', (hits) => {
        const point = points[(hits.find((hit) => hit.seriesName === line) || hits[0]).dataIndex];
        return [dated ? String(point[0]) : `${figure(point[0])} MW`, `${line}: ${figure(point[1])}`, band && `${band}: ${figure(point[2])} to ${figure(point[3])}`,
          wide && `${wide}: ${figure(point[4])} to ${figure(point[5])}`];
      }),
      series: [
        { type: 'line', name: line, color: BLUE, symbol: 'none', itemStyle: { opacity: 0 }, data: points.map((point) => [place(point[0]), point[1]]) },
        wide && { ...shade(4, 5, FAINT), name: wide, color: FAINT },
        band && { ...shade(2, 3, PALE), name: band, color: PALE },
        estimate && { type: 'scatter', name: 'Estimate', color: INK, symbolSize: 10, clip: false, z: 6, itemStyle: { opacity: 1 }, data: [[place(estimate[0]), estimate[1]]] },
        log && overlay(logTicks, 0), overlay(limits),
      ].filter(Boolean),
    };
  }

  function lines({ x, y, years: dated, chance, lines: series }, width) {
    const below = series.length > 1 || chance ? legendHeight(series.map((line) => line.name), width) : 0;
    return {
      height: 290 + below, ...plot(y, width, below), legend: legend({ show: below > 0, itemWidth: 30 }),
      xAxis: xAxis(x, width, { scale: true, axisLine: { onZero: false }, ...(dated && years) }),
      yAxis: axis('', { scale: true, axisLine: { onZero: false }, ...(chance && { min: 0, max: 100 }) }),
      tooltip: tooltip('axis', (hits) => [`${x}: ${dated ? hits[0].value[0] : tick(hits[0].value[0])}`, ...hits.map((hit) => `${series[hit.seriesIndex].name}: ${figure(hit.value[1])}`)]),
      series: series.map((line, index) => ({
        type: 'line', name: line.name, data: line.points, color: COLOURS[index], lineStyle: { type: DASHES[index] },
        symbol: SYMBOLS[index], symbolSize: 7, showSymbol: line.points.length <= 40,
      })),
    };
  }

  function cashFlow({ y, names, total, years: flows }, width) {
    const dots = { symbol: 'circle', color: 'rgba(255,255,255,.8)', dashArrayX: [[4, 4], [0, 4, 4, 0]], dashArrayY: [4, 0], symbolSize: 0.7 };
    const styles = [[PALE], [MUTED], [ORANGE, hatch(Math.PI / 4)], ['#7a4a94', dots], ['#2e7d5b', hatch(0)], ['#c9a227', hatch(-Math.PI / 4)], ['#1f5f8b', dots]];
    const parts = names.map((name, index) => [name, ...styles[index]]).filter(([name]) => flows.some((flow) => flow[name] !== 0));
    const below = legendHeight([total, ...parts.map(([name]) => name)], width);
    return {
      height: 320 + below, ...plot(y, width, below), legend: legend(),
      xAxis: { type: 'category', data: flows.map((flow) => flow.year), name: 'Year', nameLocation: 'middle', nameGap: 26, axisTick: { show: false } },
      yAxis: axis(''),
      tooltip: tooltip('axis', (hits) => [`Year ${hits[0].name}`, ...hits.map((hit) => hit.value !== 0 && `${hit.seriesName}: ${figure(hit.value)}`)]),
      series: [
        ...parts.map(([name, color, decal]) => ({ type: 'bar', stack: 'year', name, itemStyle: { color, decal }, data: flows.map((flow) => flow[name]) })),
        { type: 'line', name: total, color: INK, symbol: 'none', itemStyle: { opacity: 0 }, data: flows.map((flow) => flow.line) },
      ],
    };
  }

  function ranges({ x, rows: entries }, width) {
    const values = entries.flatMap((entry) => [entry.value, entry.lower, entry.upper, entry.mature]).filter((value) => value != null);
    const dots = (key, name, symbol, color) => ({
      type: 'scatter', name, symbol, symbolSize: 12, z: 6, itemStyle: { color, opacity: 1, borderColor: '#fff' }, data: entries.map((entry, index) => [entry[key], index]),
    });
    const spans = overlay((api) => entries.map((entry, index) =>
      stroke(...api.coord([entry.lower, index]), ...api.coord([entry.upper, index]), { stroke: PALE, lineWidth: 10 })), 1);
    return {
      ...rows(entries, width, 22), legend: legend(),
      xAxis: xAxis(x, width, roundRange(Math.min(0, ...values), Math.max(...values), width < 600 ? 4 : 8)),
      tooltip: tooltip('item', ({ dataIndex }) => [entries[dataIndex].name, `Estimate: ${figure(entries[dataIndex].value)}`]),
      series: [
        dots('value', 'Estimate', 'circle', INK),
        entries.some((entry) => entry.lower !== entry.upper) && { ...spans, name: '80% range', color: PALE },
        entries.some((entry) => entry.mature != null) && dots('mature', 'Mature', 'diamond', ORANGE),
      ].filter(Boolean),
    };
  }

  // Figures of different units, each against a range, on a scale of its own from 0 to 1.
  function standing({ rows: entries }, width) {
    const layout = rows(entries, width, 0);
    const marks = (api, box) => entries.flatMap(({ value, low, high, text, range }, index) => {
      const from = Math.min(low, value ?? low), span = Math.max(high, value ?? high) - from;
      const at = (amount) => api.coord([span ? 0.1 + (0.8 * (amount - from)) / span : 0.5, index]);
      const [left, y] = at(low), [right] = at(high), [x] = value == null ? [(left + right) / 2] : at(value);
      const centred = (words, middle, level, fill) => {
        const half = widthOf(words) / 2;
        return label(words, Math.max(box.x + half, Math.min(middle, width - half - 2)), level, { align: 'center', fill });
      };
      return [
        stroke(box.x, y, box.x + box.width, y, { stroke: RULE }), stroke(left - 2, y, right + 2, y, { stroke: PALE, lineWidth: 12 }),
        value != null && { type: 'circle', silent: true, shape: { cx: x, cy: y, r: 6 }, style: { fill: INK, stroke: '#fff' } },
        centred(text, x, y - 16, INK), centred(range, (left + right) / 2, y + 17, MUTED),
      ].filter(Boolean);
    });
    return {
      ...layout, height: entries.length * 62 + 34, grid: { ...layout.grid, bottom: 28 }, legend: legend(),
      xAxis: { type: 'value', min: 0, max: 1, show: false },
      series: [{ type: 'scatter', name: 'This model', color: INK, data: [] }, { ...overlay(marks), name: 'Published range', color: PALE }],
    };
  }

  // A revision without figures breaks the lines and the band.
  function history({ y, points }, width) {
    const values = points.flatMap((point) => [point.value, point.low, point.high, point.target]).filter((value) => value != null);
    const band = overlay((api) => points.flatMap((point, index) => {
      if (point.value == null) return [];
      const next = points[index + 1], corners = (at, of) => [api.coord([at, of.low]), api.coord([at, of.high])];
      const [low, high] = corners(index, point), bar = stroke(...low, ...high, { stroke: PALE, lineWidth: 4 });
      if (!next || next.value == null) return [bar];
      return [bar, { type: 'polygon', shape: { points: [high, low, ...corners(index + 1, next)] }, style: { fill: PALE, opacity: 0.55 } }];
    }), 1);
    const line = (key, name, color, more) => ({ type: 'line', name, color, data: points.map((point) => point[key] ?? null), showAllSymbol: true, ...more });
    return {
      height: 350, ...plot(y, width, 4), legend: legend(),
      xAxis: { type: 'category', data: points.map((point) => clip(point.name, 110)), axisTick: { show: false }, axisLabel: { color: MUTED, hideOverlap: true } },
      yAxis: axis('', roundRange(Math.min(0, ...values), Math.max(...values), 8)),
      tooltip: tooltip('axis', ([{ dataIndex }]) => {
        const point = points[dataIndex];
        return [point.name, point.title, point.value != null && `LCOE ${figure(point.value)} (${figure(point.low)} to ${figure(point.high)})`, point.note];
      }),
      series: [
        line('value', 'Estimate', BLUE, { symbol: 'circle', symbolSize: 7 }),
        points.some((point) => point.low !== point.high) && { ...band, name: 'P10–P90', color: PALE },
        points.some((point) => point.target != null) && line('target', 'Target', ORANGE, { step: 'end', symbol: 'rect', symbolSize: 5, lineStyle: { type: [5, 3] } }),
      ].filter(Boolean),
    };
  }

  const KINDS = { standing, history, treemap, histogram, tornado, bars, fan, lines, cashFlow, ranges };

  function draw(element, width) {
    if (width === 0 || Number(element.dataset.width) === width) return;
    const figures = JSON.parse(element.dataset.figures);
    const { height, ...option } = KINDS[element.dataset.kind](figures, width, element);
    // Without it, this ECharts warns when the pointer passes over a line.
    for (const series of option.series) series.zlevel = 0;
    echarts.dispose(element);
    element.style.height = `${height}px`;
    echarts.init(element, null, { renderer: 'svg', width, height, locale: 'EN' })
      .setOption({ animation: false, textStyle: { fontFamily: FAMILY }, ...option });
    // An editor that shows the page listens for this, and goes to the item's line.
    echarts.getInstanceByDom(element).on('click', ({ data, dataIndex, value, seriesType }) => {
      const item = figures.bars ? figures.bars[seriesType === 'custom' ? value[1] : dataIndex]?.item : data?.item;
      if (item) document.dispatchEvent(new CustomEvent('lcoe-item', { detail: item }));
    });
    // Lets the print style scale the picture to any paper.
    element.querySelector('svg').setAttribute('viewBox', `0 0 ${width} ${height}`);
    element.dataset.width = width;
  }

  let printing = false;
  function drawAll() {
    for (const element of document.querySelectorAll('.chart')) {
      try {
        draw(element, printing ? PRINT_WIDTH : element.clientWidth);
      } catch (error) {
        // One chart that fails must not take the others with it.
        element.textContent = 'This chart could not be drawn.';
        console.error(error);
      }
    }
  }

  addEventListener('beforeprint', () => { printing = true; drawAll(); });
  addEventListener('afterprint', () => { printing = false; drawAll(); });
  new ResizeObserver(() => requestAnimationFrame(drawAll)).observe(document.body);
  drawAll();
})();
