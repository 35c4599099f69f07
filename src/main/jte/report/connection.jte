@import prequal.report.Lacking
@import prequal.facts.Finding
@import prequal.facts.Status
@import prequal.report.Phrases
@param prequal.report.html.ConnectionSheet sheet
!{var connection = sheet.connection(); var typeset = sheet.typeset(); var lacking = Lacking.fields(connection);}
<div class="sheet connection" id="${sheet.anchor()}">
<table class="title"><tr>
<td><h1>${connection.id()}</h1><p>${Phrases.summary(connection)}${connection.type().map(type -> " · " + type.description()).orElse("")}${connection.location().isEmpty() ? "" : " · " + connection.location()}</p></td>
<td class="verdict"><span class="badge ${connection.verdict().id()}">${connection.verdict().id()}</span></td>
</tr></table>
@template.report.problems(errors = connection.errors(), warnings = connection.warnings())
@for(String drawing : sheet.drawings())
<div class="figure">$unsafe{drawing}</div>
@endfor
@template.report.findings(sheet = sheet, heading = "Failures and advisories", findings = sheet.findings(Status.FAIL, Status.ADVISORY))
@if(!lacking.isEmpty())
<h2>Not shown in the submittal</h2>
<table class="list">
<thead><tr><th class="w30">Field</th><th>Checks that wait on it</th></tr></thead>
<tbody>
@for(var request : lacking.entrySet())
<tr><td><b>${request.getKey()}</b></td><td>${String.join("; ", request.getValue().stream().map(check -> check.title()).toList())}</td></tr>
@endfor
</tbody>
</table>
@endif
@template.report.audit(sheet)
@if(sheet.full())
@template.report.boltRows(sheet)
@template.report.findings(sheet = sheet, heading = "Checks that could not be made", findings = sheet.findings(Status.MISSING))
@template.report.findings(sheet = sheet, heading = "Checks that pass", findings = sheet.findings(Status.PASS))
@template.report.findings(sheet = sheet, heading = "Checks that do not apply", findings = sheet.findings(Status.NOT_APPLICABLE))
@elseif(!connection.findings().isEmpty())
<p class="faint">Not listed in this brief report: ${sheet.findings(Status.PASS).size()} pass, ${sheet.findings(Status.NOT_APPLICABLE).size()} not applicable.</p>
@endif
@if(!sheet.findings(Status.MANUAL).isEmpty())
<h2>For the reviewer to confirm</h2>
<table class="list checklist">
<thead><tr><th class="w4"></th><th class="w24">Item</th><th class="w20">Clause</th><th>What to confirm</th></tr></thead>
<tbody>
@for(Finding finding : sheet.findings(Status.MANUAL))
<tr data-check="${finding.check().id()}">
<td><span class="tick"></span></td>
<td>${finding.check().title()}<div class="faint">${finding.check().id()}</div></td>
<td>@template.report.clause(finding.check().citation(), sheet.standard(finding.check().citation()))</td>
<td>${typeset.sentence(finding.message())}</td>
</tr>
@endfor
</tbody>
</table>
@endif
@if(!connection.assumptions().isEmpty())
<div class="together">
<h2>Assumed where the submittal is silent</h2>
<ul>@for(String assumption : connection.assumptions())<li>${assumption}</li>@endfor</ul>
</div>
@endif
@if(sheet.full())@template.report.inputs(sheet)@endif
@if(sheet.full() && !sheet.steps().isEmpty())
<h2>Working</h2>
<div class="working">@template.report.steps(typeset = typeset, facts = sheet.steps(), standard = sheet.review().code().standard())</div>
@endif
</div>
