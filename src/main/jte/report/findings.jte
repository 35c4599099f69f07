@import java.util.List
@import prequal.facts.Finding
@import prequal.facts.Status
@param prequal.report.html.ConnectionSheet sheet
@param String heading
@param List<Finding> findings
@if(!findings.isEmpty())
!{var typeset = sheet.typeset(); boolean ratios = findings.stream().anyMatch(finding -> finding.ratio().isPresent());}
<h2>${heading}</h2>
<table class="list findings">
<thead><tr><th class="w28">Check</th><th class="w20">Clause</th><th>Finding</th>@if(ratios)<th class="w14">Ratio</th>@endif</tr></thead>
<tbody>
@for(Finding finding : findings)
!{var comparison = finding.comparison(); boolean unmet = finding.status() == Status.FAIL || finding.status() == Status.ADVISORY;}
<tr class="${finding.status().id()}" data-check="${finding.check().id()}">
<td>@if(unmet)<b>${finding.check().title()}</b>@else${finding.check().title()}@endif<div class="faint">@if(unmet)<span class="badge ${finding.status().id()}">${finding.status().id()}</span> @endif${finding.check().id()}</div></td>
<td>@template.report.clause(finding.check().citation(), sheet.standard(finding.check().citation()))</td>
<td>@if(comparison != null)<div>${typeset.formula(comparison.show(typeset.units()))}</div>@endif${typeset.sentence(typeset.remark(finding))}@if(unmet)<div class="faint">${typeset.sentence(prequal.review.Demand.of(finding))}</div>@endif</td>
@if(ratios)<td>@template.report.ratio(finding)</td>@endif
</tr>
@endfor
</tbody>
</table>
@endif
