@import org.lcoe.engine.diagnostic.Location
@import org.lcoe.report.html.HtmlCell
@import org.lcoe.report.html.HtmlTable
@param HtmlTable table
<p class="caption">${table.caption().strip()}</p>
<div class="scroll">
<table>
<thead><tr>@for(HtmlTable.Column column : table.columns())<th scope="col" class="${column.style()}">${column.title()}</th>@endfor</tr></thead>
<tbody>
@for(int r = 0; r < table.rows().size(); r++)
!{HtmlTable.Row row = table.rows().get(r);}
!{Location place = row.tag().location();}
<tr id="${row.tag().anchor().isEmpty() ? null : row.tag().anchor()}" class="${row.strong() ? "strong" : null}" data-item="${row.tag().item().isEmpty() ? null : row.tag().item()}" data-file="${place == null ? null : place.source().fileName()}" data-line="${place == null ? null : Integer.toString(place.line())}" style="${row.depth() > 0 ? "--depth:" + row.depth() : null}" data-depth="${table.layout() == HtmlTable.Layout.TREE ? Integer.toString(row.depth()) : null}">
<th scope="row" class="${table.columns().get(0).numeric() ? "n" : null}">@if(table.folds(r))<button type="button" aria-expanded="true">@template.cell(row.cells().get(0))</button>@else@template.cell(row.cells().get(0))@endif</th>
@for(int c = 1; c < row.cells().size(); c++)
!{HtmlCell cell = row.cells().get(c);}
<td class="${table.columns().get(c).style()}" style="${cell.shade() > 0 ? "--shade:" + cell.shade() : null}" data-title="${table.titlesCells() ? table.columns().get(c).title() : null}">@template.cell(cell)</td>
@endfor
</tr>
@endfor
</tbody>
</table>
</div>
