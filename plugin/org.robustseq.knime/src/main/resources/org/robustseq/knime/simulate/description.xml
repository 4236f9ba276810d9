<intro>
<p>Carries out a plan many times on simulated observations, with the very code of the planner's node. It reports how many observations
the plan takes, beside the size that you would choose if you knew the spread, and how often the final interval holds the true value.</p>
<p><b>When to use it.</b> Before you measure: to choose between planners, to set a limit on observations, or to see what a finer precision would cost.
The built-in laws have the scale 1, so give the precision in units of your measurements' spread. To work in your own unit, connect
earlier measurements and choose the distribution Column. To rehearse awkward readings, choose the lognormal law, give the step that
they are rounded to, or set an autocorrelation under the advanced settings.</p>
<p><b>What it assumes.</b> Observations are drawn independently, unless you set an autocorrelation. A resampled column stands for the whole population, and its estimate for
the true value: a short column, or one with many ties, is a poor stand-in. The coverage is itself an estimate, so read it with its
standard error. A simulation that would take too long is refused at once.</p>
</intro>
