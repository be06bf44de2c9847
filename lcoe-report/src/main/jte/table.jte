@import org.lcoe.report.html.Cell
@import org.lcoe.report.html.Table
@param Table table
<p class="caption">${table.caption().strip()}</p>
<div class="scroll">
<table>
<thead><tr>@for(Table.Column column : table.columns())<th scope="col" class="${column.numeric() ? "n" : null}">${column.title()}</th>@endfor</tr></thead>
<tbody>
@for(int r = 0; r < table.rows().size(); r++)
!{Table.Row row = table.rows().get(r);}
<tr class="${row.strong() ? "strong" : null}" data-depth="${table.layout() == Table.Layout.TREE ? Integer.toString(row.depth()) : null}">
<th scope="row" class="${table.columns().get(0).numeric() ? "n" : null}" style="${row.depth() > 0 ? "--depth:" + row.depth() : null}">@if(table.folds(r))<button type="button" aria-expanded="true">@template.cell(row.cells().get(0))</button>@else@template.cell(row.cells().get(0))@endif</th>
@for(int c = 1; c < row.cells().size(); c++)
!{Cell cell = row.cells().get(c);}
<td class="${table.columns().get(c).numeric() ? "n" : null}" style="${cell.shade() > 0 ? "--shade:" + cell.shade() : null}" data-title="${table.layout() == Table.Layout.CARDS ? table.columns().get(c).title() : null}">@template.cell(cell)</td>
@endfor
</tr>
@endfor
</tbody>
</table>
</div>
