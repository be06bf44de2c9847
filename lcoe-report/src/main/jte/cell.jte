@import org.lcoe.report.html.HtmlCell
@import org.lcoe.report.html.Tone
@param HtmlCell cell
@if(!cell.link().isEmpty())<a href="${cell.link()}">${cell.text()}</a>@elseif(cell.tone() != Tone.PLAIN)<b class="${cell.tone().style()}">@template.sign(cell.tone())${cell.text()}</b>@else${cell.text()}@endif@if(!cell.detail().isEmpty()) <small>${cell.detail()}</small>@endif@if(cell.bar() > 0)<span class="bar" style="width:${cell.bar()}%"></span>@endif