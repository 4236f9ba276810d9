<intro>
<p>A 95% interval is usually the estimate ± 1.96 standard errors. With few or heavy-tailed values that multiple, the critical
point, can be too small. This node resamples your data, redoes the whole estimate on each resample, and reads the point off
the results.</p>
<p><b>When to use it.</b> To check the interval of the Huber M-Estimate, to get one that leans less on the normal
approximation, or to give the Three-Stage Planner a point that was found on earlier data.</p>
<p><b>What it assumes.</b> The values are independent, and typical of those to come. A bootstrap knows only what the sample
shows, so below ten values use the Huber M-Estimate instead. If too many resamples have no spread, as
with heavily tied values, a studentized point is missing, and the Note says why.</p>
<p><b>Flow variable.</b> Without a group column the node sets <tt>critical_point</tt>, always as a multiple of the standard
error. A point found on logarithms is for a planner that works on them too. To plan with it, choose the method "Your own critical point" in the Three-Stage Planner and let the variable set its critical point. Before the node
has run, the variable holds a stand-in, so that later nodes can be configured. If the point is missing it is NaN, which the
planner refuses.</p>
</intro>
