<intro>
<p>Sets the final size from a pilot alone, so that the mean is good to ± a given precision.</p>
<p><b>When to use it.</b> Where there can be only one more round of measurements, or where the data are normal and the
confidence level must be exact. It tends to take more observations than the Three-Stage Planner, since a pilot that overstates
the spread is never corrected.</p>
<p><b>What it assumes.</b> The observations are independent and normal, come from a process that does not drift, and are in the
order of collection. The estimate is the mean, which does not resist outliers. The mean deviation only keeps an outlier in the
pilot from inflating the size as much as the standard deviation does.</p>
<p><b>Coverage.</b> The level is exact for normal data only. On heavy tails it covers too little: use the Three-Stage Planner
there, and for rounded readings.</p>
</intro>
