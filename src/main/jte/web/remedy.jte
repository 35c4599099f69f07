@import prequal.facts.Finding
@import prequal.facts.Status
@import prequal.web.page.Labels
@param prequal.web.page.FixesView.Pane pane
@param prequal.review.fix.Remedy remedy
@param String check
!{var after = remedy.result().finding(check).orElse(null); int failing = remedy.result().findings(Status.FAIL).size();}
<div class="remedy">
<div>
<ul>@for(var change : remedy.changes())<li>${Labels.full(change.field())}: <b>${change.text()}</b>@if(!pane.was(change).isEmpty()) <span class="faint">was ${pane.was(change)}</span>@endif</li>@endfor</ul>
<p class="faint">
@if(after != null && after.status() == Status.MISSING)It then no longer fails, but cannot be confirmed.
@elseif(after != null && after.status() == Status.MANUAL)It then no longer fails, and is for the reviewer to confirm.
@elseif(after != null && after.ratio().isPresent())The ratio becomes ${prequal.units.Figures.ratio(after.ratio().getAsDouble())}.
@endif
${failing > 0 ? "Still failing: " + prequal.report.Phrases.count(failing, "check") + "." : remedy.result().findings(Status.MISSING).isEmpty() ? "Nothing fails then." : "Nothing fails then, but inputs are missing."}
@if(!remedy.alsoAt().isEmpty())The changes to the column apply to ${String.join(", ", remedy.alsoAt())} too.@endif
@if(!remedy.needs().isEmpty())The plans must then also show ${String.join(", ", remedy.needs().stream().map(Labels::full).toList())}.@endif
@if(!remedy.dropped().isEmpty())It leaves out ${String.join(", ", remedy.dropped().stream().map(Labels::full).toList())}, which would no longer hold.@endif
@for(Finding opened : remedy.opened())@if(opened.status() == Status.ADVISORY)It leaves an advisory: ${opened.check().title()}. @endif@endfor
@if(remedy.changesMember())A member changes, so the frame analysis must be run again.@endif
</p>
</div>
<button type="button" data-remedy="${pane.number(remedy)}">Apply</button>
</div>
