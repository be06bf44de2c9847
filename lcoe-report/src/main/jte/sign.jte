@import org.lcoe.report.html.Tone
@param Tone tone
@if(tone != Tone.PLAIN)<i class="sign" aria-hidden="true">${tone.sign()}</i>@endif