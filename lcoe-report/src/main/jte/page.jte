@import org.lcoe.report.html.Block
@import org.lcoe.report.html.Chart
@import org.lcoe.report.html.Page
@import org.lcoe.report.html.PageSection
@import org.lcoe.report.html.HtmlTable
@import org.lcoe.report.summary.Basis
@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
<title>${page.title()}</title>
<link rel="icon" href="data:,">
$unsafe{"<style>\n" + page.asset("report.css") + "</style>"}
</head>
<body>
<header>
<p class="origin">${page.origin()}</p>
<h1>${page.title()}</h1>
<p class="status ${page.status().tone().style()}"><strong>@template.sign(page.status().tone())${page.status().word()}</strong> <span>${page.status().detail()}</span></p>
@if(!page.steps().isEmpty())
<ol class="steps">
@for(Page.Step step : page.steps())
<li>
<h2>${step.title()}</h2>
@if(!step.figure().isEmpty())
<p class="figure"><strong>${step.figure()}</strong> ${step.unit()}</p>
@endif
<p class="meaning">${step.meaning()}</p>
<dl>
@for(Page.Fact fact : step.facts())
<div><dt>${fact.name()}</dt> <dd>${fact.value()}</dd></div>
@endfor
</dl>
@if(!step.note().isEmpty())
<p class="aside">${step.note()}</p>
@endif
</li>
@endfor
</ol>
@endif
@if(!page.basis().isEmpty())
<dl class="basis">
@for(Basis.Entry entry : page.basis())
<div><dt>${entry.name()}</dt> <dd>${entry.value()} <small>${entry.remark()}</small></dd></div>
@endfor
</dl>
@endif
</header>
@if(page.sections().size() > 2)
<nav aria-label="Sections">
@for(PageSection section : page.sections())
<a href="#${section.id()}">${section.title()}</a>
@endfor
</nav>
@endif
<main>
@if(page.hasCharts())
<noscript><p class="status plain">Scripts are off here, so the charts are not drawn. Download this file and open it to see them.</p></noscript>
@endif
@for(PageSection section : page.sections())
<section id="${section.id()}">
<h2>${section.title()}</h2>
<div class="blocks">
@for(Block block : section.blocks())
@if(block instanceof Chart chart)
<figure class="block ${chart.narrow() ? "narrow" : "wide"}">
<figcaption><h3>${chart.title()}</h3><p class="caption">${chart.caption().strip()}</p></figcaption>
<div class="chart" role="img" aria-label="${chart.title()}" data-kind="${chart.kind()}" data-figures="${chart.json()}"></div>
</figure>
@elseif(block instanceof HtmlTable table)
@if(table.layout() == HtmlTable.Layout.CLOSED)
<details class="block closed">
<summary>${table.title()}</summary>
@template.table(table)
</details>
@else
<div class="block ${table.layout().style()}${table.isShort() ? " few" : ""}">
@if(!table.title().isEmpty())
<h3>${table.title()}</h3>
@endif
@template.table(table)
</div>
@endif
@elseif(block instanceof Block.Note note)
<p class="block note">${note.text().strip()}</p>
@endif
@endfor
</div>
</section>
@endfor
</main>
<footer><p>${page.footer()}</p></footer>
<script>
$unsafe{page.asset("folding.js")}
</script>
@if(page.hasCharts())
<script>
$unsafe{page.asset("echarts-notice.js")}
$unsafe{page.asset("echarts.min.js")}
</script>
<script>
$unsafe{page.asset("charts.js")}
</script>
@endif
</body>
</html>
