@import java.util.Locale
@import prequal.facts.Criterion
@import prequal.facts.Fact
@import prequal.report.Explanation
@param prequal.report.html.WorkingHtml working
!{var finding = working.finding(); var typeset = working.typeset(); var citation = finding.check().citation();}
<div class="working">
<p>${typeset.sentence(prequal.review.Demand.of(finding))} <span class="faint">@template.report.clause(citation, citation.standard())</span></p>
<table class="steps criteria">
<tbody>
@for(Criterion criterion : finding.criteria())
<tr>
<td class="meaning">${Explanation.role(criterion.role())}</td>
<td><div>${typeset.formula(criterion.formula())}</div><div class="numbers">${typeset.withNumbers(criterion.formula())}: <b>${criterion.answer().name().toLowerCase(Locale.ROOT)}</b></div></td>
</tr>
@endfor
</tbody>
</table>
@template.report.steps(typeset = typeset, facts = working.facts(true), standard = citation.standard())
<table class="steps given">
<tbody>
@for(Fact fact : working.facts(false))
!{var step = typeset.working(fact);}
<tr data-symbol="${step.symbol()}">
<td class="meaning">${step.meaning()}</td>
<td>${typeset.symbol(step.symbol())} = <b>${step.result()}</b>@if(!step.source().equals(step.symbol())) <span class="faint">${step.source()}</span>@endif</td>
</tr>
@endfor
</tbody>
</table>
</div>
