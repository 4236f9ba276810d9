<intro>
<p>Estimates the centre of a set of measurements, with a confidence interval that a few wild values cannot spoil. Values
far from the estimate are not deleted: they are clipped, and count as if they lay at a fixed distance.</p>
<p><b>When to use it.</b> In place of the mean and its t interval, wherever slips of the pen, a disturbed instrument or
heavy tails can put outliers among the values. On clean normal data it is almost as precise as the mean. To learn how many
measurements a given precision takes, use the Three-Stage Planner.</p>
<p><b>What it assumes.</b> Three or more independent readings. If many readings are equal, say what they
are rounded to. If they come from several days or runs, name the batch column. If they are positive with a long upper tail, work
on logarithms. Readings such as &lt;0.05 or &gt;300 can stay in a text column as they are.</p>
<p><b>Checks.</b> A Note and a warning tell of a drift, of skew and of ties, with the remedy. The view plots the values in their
order. Outliers that all lie on one side still shift the estimate a little.</p>
<p><b>Advanced settings.</b> They offer the Hodges–Lehmann estimator, an interval for readings that resemble their neighbours in
time, several group columns, replicates that stand side by side, and codes for missing values.</p>
</intro>
