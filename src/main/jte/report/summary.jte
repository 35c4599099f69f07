@import prequal.report.html.Extent
@import prequal.Prequal
@import prequal.report.Phrases
@import prequal.report.html.Summary
@import prequal.report.html.Typeset
@import prequal.result.Verdict
@import prequal.units.UnitSystem
@param Summary summary
!{var review = summary.review();}
<div class="sheet summary">
<p class="kicker">Seismic moment connection review</p>
<h1>${Phrases.title(review.job())}</h1>
<table class="facts">
<tr><th>Checked against</th><td><b>${review.code().standard()}</b> <span class="faint">(${review.code().id()})</span><br/>${review.code().description()}</td></tr>
<tr><th>Input</th><td>${review.job().file()}<br/><span class="faint">SHA-256 ${review.job().checksum()}</span></td></tr>
!{var notes = review.job().notes();}
@if(notes != null)<tr><th>General notes</th><td>${notes.file()}<br/><span class="faint">SHA-256 ${notes.checksum()}</span></td></tr>@endif
<tr><th>Program</th><td>Prequal ${Prequal.version()}, in ${review.units() == UnitSystem.US ? "US customary" : "SI"} units</td></tr>
<tr><th>Result</th><td>${Phrases.count(review.size(), "connection")}@if(review.size() < review.job().connections().size()) of the job's ${review.job().connections().size()}@endif:
@for(Verdict verdict : Verdict.values())@if(summary.count(verdict) > 0)<span class="badge ${verdict.id()}">${summary.count(verdict)} ${verdict.id()}</span> @endif@endfor@if(!review.job().errors().isEmpty())<span class="badge invalid">part of the job not checked</span>@endif</td></tr>
@if(summary.extent() != Extent.FULL)<tr><th>Extent</th><td>${summary.extent() == Extent.BRIEF ? "Brief. It leaves out the checks that pass or do not apply, the inputs and the working." : "The summary alone. It leaves out each connection's findings, its assumptions, and the items for the reviewer to confirm."}</td></tr>@endif
</table>
@if(!review.amendments().isEmpty())
<div class="notice"><b>Local amendments change the rules of this review.</b>
<ul>@for(String amendment : review.amendments())<li>${amendment}</li>@endfor</ul></div>
@endif
@template.report.problems(errors = review.job().errors(), warnings = review.job().warnings())

<h2>Summary</h2>
<table class="list">
<thead><tr><th class="w17">Mark</th><th class="w9">Type</th><th class="w20">Beam, column</th><th class="w12">Verdict</th><th>Governing check</th><th class="w14">Ratio</th></tr></thead>
<tbody>
@for(int i = 0; i < summary.rows().size(); i++)
!{var row = summary.rows().get(i); var governing = row.governing(); boolean partial = row.verdict() == Verdict.INCOMPLETE;}
<tr class="${partial ? "partial" : null}">
<td>@if(summary.anchor().isEmpty())<b>${row.id()}</b>@else<a href="#${summary.anchor(i)}"><b>${row.id()}</b></a>@endif<div class="faint">${row.location()}</div></td>
<td>${row.type()}</td>
<td>${row.beam().isEmpty() ? "?" : row.beam()}, ${row.column().isEmpty() ? "?" : row.column()}</td>
<td><span class="badge ${row.verdict().id()}">${row.verdict().id()}</span></td>
<td>@if(governing != null)${partial ? "So far: " : ""}${governing.check().title()}@endif<div class="faint">@if(governing != null)${governing.check().id()}${row.remark().isEmpty() ? "" : " · "}@endif${Typeset.quoted(row.remark())}</div></td>
<td>@if(governing != null)@template.report.ratio(governing)@endif</td>
</tr>
@endfor
</tbody>
</table>

<div class="together">
<h2>How to read this report</h2>
<table class="facts legend">
<tr><th>Verdict</th><td>A connection <b>fails</b> if any check fails. It is <b>incomplete</b> if none fails but one hangs on something that the submittal does not show, and <b>invalid</b> if its input cannot be used. A <b>pass</b> still leaves its checklist to the reviewer.</td></tr>
<tr><th>Ratio</th><td>Above 1 is beyond the limit, for minima too. The line on each bar is the limit. The governing check is the worst failure or, with none, the pass nearest its limit among the checks that rest on a moment. Where a connection is incomplete, a check that could not be made may be worse.</td></tr>
<tr><th>Basis</th><td>A rule was read in the standard unless it is marked. <span class="basis">secondary</span>: the standard was not at hand, and the rule comes from codes that adopt it, manuals and other programs. <span class="basis">interpretation</span>: Prequal's reading of an unclear clause. <span class="basis">amendment</span>: a rule file given with the job.</td></tr>
<tr><th>Drawings</th><td>They are to scale, with the protected zone shaded where the code defines one. A red cross marks a dimension or part that fails. A size marked ? is not known and is drawn in typical proportion, as are the slab, access holes and the outlines of doublers and shear plates. A dashed part is not shown in the submittal.</td></tr>
</table>
</div>

<h2>Not checked under ${review.code().standard()}</h2>
<table class="list">
<thead><tr><th class="w17">Clause</th><th class="w30">Subject</th><th>Why not</th></tr></thead>
<tbody>
@for(var omission : summary.notChecked())
<tr><td>${omission.clause()}</td><td>${omission.subject()}</td><td>${Typeset.quoted(omission.reason())}</td></tr>
@endfor
</tbody>
</table>

<table class="signature"><tr><td>Reviewed by</td><td class="gap"></td><td>Signature</td><td class="gap"></td><td class="w20">Date</td></tr></table>
</div>
